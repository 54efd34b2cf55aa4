import type { Simplify } from "../internal/types.ts";
import type { Late } from "./late.ts";

/** The record that a function takes at position `N`. */
export type RecordAt<P extends unknown[], N extends number> = NonNullable<P[N]>;

/** Like `Pick<O, K>`, which catches a misspelt key, but each value may also be late. */
export type BoundValues<O, K extends keyof O> = { [Key in K]: O[Key] | Late<O[Key]> };

/** `O`, or each member of it, with the keys `K` made optional. */
type Relaxed<O, K extends PropertyKey> = O extends unknown
  ? Simplify<Omit<O, K> & { [Key in K & keyof O]?: O[Key] | undefined }>
  : never;

type Replaced<P extends unknown[], N extends number, O> = {
  [I in keyof P]: I extends `${N}` ? O : P[I];
};

/** Makes the parameter at `N` optional if its type `O` needs no key and no required one follows. */
type Loosened<P extends unknown[], N extends number, O, Before extends unknown[] = []> = P extends [
  infer First,
  ...infer Rest,
]
  ? Before["length"] extends N
    ? [Record<never, never>, []] extends [O, Rest]
      ? [...Before, values?: O, ...Rest]
      : [...Before, ...P]
    : Loosened<Rest, N, O, [...Before, First]>
  : [...Before, ...P];

/** The parameters that are left once the keys `K` of the record at `N` are bound. */
export type NamedParameters<
  P extends unknown[],
  N extends number,
  K extends PropertyKey,
  O = Relaxed<RecordAt<P, N>, K>,
> = Loosened<Replaced<P, N, O>, N, O>;
