import { keyMaker } from "./key-maker.ts";

/**
 * The cache key of a call: a SHA-256, in hexadecimal, of the function's plan and the arguments.
 *
 * The order of a record's keys does not count. That of a `Map` or `Set` does, since a function can
 * hardly avoid seeing it. It throws for what `toPlan` or `encodeValue` would.
 *
 * @example
 * const area = task("area", ({ w, h }: { w: number; h: number }) => w * h);
 * fingerprint(area, { w: 2, h: 3 }) === fingerprint(area, { h: 3, w: 2 }); // => true
 */
export function fingerprint<A extends unknown[]>(fn: (...args: A) => unknown, ...args: A): string {
  return keyMaker("fingerprint", fn).key(args);
}
