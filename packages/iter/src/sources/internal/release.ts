import { open } from "../../engine/input.ts";
import { isOneShot } from "../../engine/source.ts";

/**
 * Closes inputs that will not be read after all. Only a one-shot input can hold anything before its
 * pass begins, so the others are left unopened. The first error from closing is thrown at the end.
 */
export function release(inputs: readonly Iterable<unknown>[]): void {
  const errors: unknown[] = [];
  for (const input of inputs.filter(isOneShot)) {
    let iterator: Iterator<unknown> | undefined;
    try {
      iterator = open(input);
      iterator.return?.();
    } catch (error) {
      // One that will not open belongs to an earlier pass, which sees to closing it.
      if (iterator) errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Releases the inputs and throws `error`, which outranks any error from closing. */
export function abandon(inputs: readonly Iterable<unknown>[], error: unknown): never {
  try {
    release(inputs);
  } catch {}
  throw error;
}
