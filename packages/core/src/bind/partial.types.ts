import type { Late } from "./late.ts";
import type { Placeholder } from "./placeholder.ts";

export type Slot<T> = T | Placeholder | Late<T>;

export type IsHole<T> = 0 extends 1 & T ? false : [T] extends [Placeholder] ? true : false;

/** The first parameter as a list of one, optional if it is. */
type Head<P extends unknown[]> = P extends [infer First, ...unknown[]] ? [First] : [P[0]?];

export type Tail<P extends unknown[]> = P extends [unknown?, ...infer Rest] ? Rest : P;

/** Every list that may be bound to the front of the parameters `P`. */
export type Bindable<P extends unknown[]> = P extends []
  ? []
  : "0" extends keyof P
    ? [] | [Slot<P[0]>, ...Bindable<Tail<P>>]
    : Slot<P[number]>[];

/** The parameters that are left once `Bound` is bound: those at its holes, then the rest. */
export type Unbound<P extends unknown[], Bound> = Bound extends [infer First, ...infer Rest]
  ? IsHole<First> extends true
    ? [...("0" extends keyof P ? Head<P> : [P[number]]), ...Unbound<Tail<P>, Rest>]
    : Unbound<Tail<P>, Rest>
  : P;
