import { decodeValue } from "@millrace/task";
import { encodeFor } from "@millrace/task/extend";
import { failure, type Outcome } from "./outcome.ts";

export type Callable = (...args: unknown[]) => unknown;

/** A batch stops after this long, so that its remaining calls can be spread over other threads. */
export const SLICE_MS = 50;

/** Makes one call from its encoded arguments. It neither throws nor rejects. */
export function perform(op: string, fn: Callable, args: string): Outcome | Promise<Outcome> {
  try {
    const result = fn(...(decodeValue(args) as unknown[]));
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") {
      return encodeFor(op, "result", result);
    }
    return Promise.resolve(result)
      .then((value) => encodeFor(op, "result", value))
      .catch(failure);
  } catch (error) {
    return failure(error);
  }
}
