import { encodeFor, packFor, packPlan, writePlan } from "@millrace/task/extend";
import type { Backend, Batch, SubmitPacked } from "./backend.ts";

/** How values are encoded for one backend, and how a batch of them is submitted. */
export interface Transport {
  readonly encode: typeof packFor;
  readonly writePlan: typeof packPlan;
  readonly submit: SubmitPacked;
}

/** Typed arrays go as bytes to a backend that takes them so, and as text to any other. */
export function transportOf(backend: Backend): Transport {
  if (backend.submitPacked) {
    return { encode: packFor, writePlan: packPlan, submit: backend.submitPacked.bind(backend) };
  }
  return {
    encode: encodeFor,
    writePlan,
    // The two functions above give only text.
    submit: (batch, report, signal) => backend.submit(batch as Batch, report, signal),
  };
}
