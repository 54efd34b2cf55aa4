import type { AcceptedByAll } from "./internal/types.ts";

/** One position for each parameter. */
export type PositionsFor<P extends unknown[]> = readonly number[] &
  Readonly<{ [I in keyof P]: number }>;

/** What the caller's argument `N` must be, to suit each parameter that it goes to. */
type Wanted<P extends unknown[], Positions extends readonly number[], N> = AcceptedByAll<
  {
    [I in keyof Positions]: (
      value: N extends Positions[I] ? (I extends keyof P ? P[I] : P[number]) : unknown,
    ) => void;
  }[number]
>;

/** The caller's parameters: up to the last position that is read, and then anything. */
export type Rearranged<
  P extends unknown[],
  Positions extends readonly number[],
  Left = Positions[number],
  Done extends unknown[] = [],
> = number extends Left
  ? Wanted<P, Positions, number>[]
  : [Left] extends [never]
    ? [...Done, ...ignored: unknown[]]
    : Done["length"] extends 64
      ? never
      : Rearranged<
          P,
          Positions,
          Exclude<Left, Done["length"]>,
          [...Done, Wanted<P, Positions, Done["length"]>]
        >;
