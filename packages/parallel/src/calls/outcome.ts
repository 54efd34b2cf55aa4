import type { Packed } from "@millrace/task/extend";
import { packError, unpackError } from "./errors.ts";

/** How a call ended, as one line of text: its encoded result, or `!` and what it threw. */
export type Outcome = string;

export function failure(thrown: unknown): Outcome {
  return `!${JSON.stringify(packError(thrown))}`;
}

export function isFailure(outcome: Packed): outcome is `!${string}` {
  return typeof outcome === "string" && outcome[0] === "!";
}

export function errorOf(outcome: Outcome): unknown {
  return unpackError(JSON.parse(outcome.slice(1)));
}

export function timedOut(op: string, timeout: number): Outcome {
  const error = new Error(`${op}: the call timed out after ${timeout} ms`);
  return failure(Object.defineProperty(error, "name", { value: "TimeoutError" }));
}
