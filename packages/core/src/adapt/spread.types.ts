import type { AcceptedByAll } from "./internal/types.ts";

/**
 * An array whose items suit every parameter, as `[[1, 2], [3, 4]]` is inferred to hold. A tuple
 * has a key `0`, so one of the wrong length does not pass for it.
 */
export type UnsizedList<P extends unknown[]> = readonly AcceptedByAll<
  { [I in keyof P]-?: (value: P[I]) => void }[number]
>[] & { readonly 0?: never };
