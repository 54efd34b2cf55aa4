import { encodeFor, type IsolatedCalls, type Packed, unpack } from "@millrace/task/extend";
import { failure, type Outcome } from "./outcome.ts";

export type Callable = (...args: unknown[]) => unknown;

/** A batch stops after this long, so that its remaining calls can be spread over other threads. */
export const SLICE_MS = 50;

/** A batch ends once its arguments, or its outcomes, have this many characters. */
export const BATCH_CHARACTERS: number = 1 << 20;

/** A batch may last up to this many times as long as usual, if its bound data is slow to check. */
const MAX_STRETCH = 6;

/**
 * The time to report for a batch whose calls took `ms`, from which the next batch is sized. Every
 * batch ends with a check of the bound data, so where that is slow, this asks for longer batches.
 */
export function timeToReport(ms: number, { checkMs }: IsolatedCalls<Packed>): number {
  return ms / Math.min(Math.max(1, checkMs), MAX_STRETCH);
}

/** Makes one call from its encoded arguments. It neither throws nor rejects. */
export function perform(op: string, fn: Callable, args: string): Outcome | Promise<Outcome> {
  return performPacked(op, fn, args, encodeFor);
}

/** `perform` with a choice of how to encode the result. The call takes over the buffers of `args`. */
export function performPacked<Result extends Packed>(
  op: string,
  fn: Callable,
  args: Packed,
  encode: (op: string, subject: string, value: unknown) => Result,
): Result | Outcome | Promise<Result | Outcome> {
  try {
    const result = fn(...(unpack(args) as unknown[]));
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") {
      return encode(op, "result", result);
    }
    return Promise.resolve(result)
      .then((value) => encode(op, "result", value))
      .catch(failure);
  } catch (error) {
    return failure(error);
  }
}
