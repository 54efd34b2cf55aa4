import type { AnyFunction } from "../internal/types.ts";
import type { Of, Results, SharedArguments } from "./internal/types.ts";

/** Up to four functions may be generic or have their types inferred; more must be annotated. */
// biome-ignore format: one line for each number of functions reads as a table
export interface Combine {
  <A extends unknown[], B, R>(join: (b: B) => R, b: Of<A, B>): Of<A, R>;
  <A extends unknown[], B, C, R>(join: (b: B, c: C) => R, b: Of<A, B>, c: Of<A, C>): Of<A, R>;
  <A extends unknown[], B, C, D, R>(join: (b: B, c: C, d: D) => R, b: Of<A, B>, c: Of<A, C>, d: Of<A, D>): Of<A, R>;
  <A extends unknown[], B, C, D, E, R>(join: (b: B, c: C, d: D, e: E) => R, b: Of<A, B>, c: Of<A, C>, d: Of<A, D>, e: Of<A, E>): Of<A, R>;
  <F extends AnyFunction[], R>(join: (...results: NoInfer<Results<F>>) => R, ...fns: F): Of<SharedArguments<F>, R>;
}
