import type { AnyFunction } from "../internal/types.ts";
import type { Of, Results, SharedArguments } from "./internal/types.ts";

/** Up to six functions may be generic or have their types inferred; more must be annotated. */
// biome-ignore format: one line for each number of functions reads as a table
export interface Juxt {
  <A extends unknown[], B>(b: Of<A, B>): Of<A, [B]>;
  <A extends unknown[], B, C>(b: Of<A, B>, c: Of<A, C>): Of<A, [B, C]>;
  <A extends unknown[], B, C, D>(b: Of<A, B>, c: Of<A, C>, d: Of<A, D>): Of<A, [B, C, D]>;
  <A extends unknown[], B, C, D, E>(b: Of<A, B>, c: Of<A, C>, d: Of<A, D>, e: Of<A, E>): Of<A, [B, C, D, E]>;
  <A extends unknown[], B, C, D, E, F>(b: Of<A, B>, c: Of<A, C>, d: Of<A, D>, e: Of<A, E>, f: Of<A, F>): Of<A, [B, C, D, E, F]>;
  <A extends unknown[], B, C, D, E, F, G>(b: Of<A, B>, c: Of<A, C>, d: Of<A, D>, e: Of<A, E>, f: Of<A, F>, g: Of<A, G>): Of<A, [B, C, D, E, F, G]>;
  <F extends AnyFunction[]>(...fns: F): Of<SharedArguments<F>, Results<F>>;
}
