import type { AnyFunction } from "../internal/types.ts";
import type { Guard, InContext, Of, SharedArguments } from "./internal/types.ts";

type Guards<T> = [Guard<T>, ...Guard<T>[]];

// biome-ignore lint/suspicious/noExplicitAny: `G` must be read whatever the guard accepts
type Guarded<F> = F extends (value: any) => value is infer G ? G : never;

type GuardedByAll<F> = F extends [infer First, ...infer Rest]
  ? Guarded<First> & GuardedByAll<Rest>
  : unknown;

type Passed<F extends unknown[], Needs> = Needs extends "all"
  ? GuardedByAll<F>
  : Guarded<F[number]>;

/**
 * The result is a guard only when every test is one. A guard also promises that what fails it is
 * not of its type, which a plain test among the others would make false.
 */
// biome-ignore format: one line for each overload reads as a table
export interface JoinTests<Needs extends "all" | "any"> {
  <T, F extends Guards<T>>(...tests: F & Of<[NoInfer<T>], unknown>[]): (value: T) => value is T & Passed<F, Needs>;
  <T, F extends Guards<T>>(...tests: F & Of<[T], unknown>[]): (value: T) => value is T & Passed<F, Needs>;
  <T>(...tests: (Of<[NoInfer<T>], unknown> & InContext<T>)[]): (value: T) => boolean;
  <A extends unknown[]>(...tests: Of<A, unknown>[]): Of<A, boolean>;
  <F extends AnyFunction[]>(...tests: F): Of<SharedArguments<F>, boolean>;
}
