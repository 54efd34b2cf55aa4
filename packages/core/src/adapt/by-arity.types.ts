import type { Sized, Suffices } from "../bind/internal/sized.types.ts";
import type { AcceptedByAll } from "./internal/types.ts";

type Count<Key> = Key extends `${infer N extends number}` ? N : Key;

/** Rejects a function that needs more arguments than its key says, and a key that is no count. */
export type CheckedCases<Cases> = {
  [N in keyof Cases]: Cases[N] extends (...args: infer P) => unknown
    ? Suffices<P, Count<N>> extends true
      ? unknown
      : "the key must be a number of arguments that is enough for this function"
    : unknown;
};

/** One overload for each case. */
export type Overloaded<Cases> = AcceptedByAll<
  {
    [N in keyof Cases]: Cases[N] extends (...args: infer P) => infer R
      ? (overload: (...args: Sized<P, Count<N>>) => R) => void
      : never;
  }[keyof Cases]
>;
