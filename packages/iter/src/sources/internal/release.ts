import { open } from "../../engine/input.ts";
import type { Reading } from "../../engine/reading.ts";
import { isOneShot } from "../../engine/source.ts";

/** Closes each of the things, even after an error. The first error is thrown at the end. */
export function closeAll<T>(things: Iterable<T>, close: (thing: T) => void): void {
  const errors: unknown[] = [];
  for (const thing of things) {
    try {
      close(thing);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/**
 * Closes inputs that will not be read after all. Only a one-shot input can hold anything before its
 * pass begins, so the others are left unopened.
 */
export function release(inputs: readonly Iterable<unknown>[]): void {
  closeAll(inputs.filter(isOneShot), (input) => {
    let reading: Reading<unknown>;
    try {
      reading = open(input);
    } catch {
      // One that will not open belongs to an earlier pass, which sees to closing it.
      return;
    }
    reading.return();
  });
}

/** Releases the inputs and throws `error`, which outranks any error from closing. */
export function abandon(inputs: readonly Iterable<unknown>[], error: unknown): never {
  try {
    release(inputs);
  } catch {}
  throw error;
}
