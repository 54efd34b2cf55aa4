import type { AnyFunction } from "./types.ts";

/** Gives a new function the name and length of another. It is slow, so only wrappers do it. */
export function keepSignature<F extends AnyFunction>(fn: F, original: AnyFunction): F {
  return Object.defineProperties(fn, {
    name: { value: original.name },
    length: { value: original.length },
  });
}
