import type { Step } from "../internal/types.ts";
import type { GuardInContext, InContext } from "./internal/types.ts";

type Test<T> = Step<NoInfer<T>, unknown> & InContext<T>;

/** Guards, then plain tests. Each takes the value's type from a pipe if it can, else from the test. */
// biome-ignore format: one line for each overload reads as a table
export interface When {
  <T, G extends T, R>(test: GuardInContext<T, G>, then: Step<NoInfer<G>, R>): Step<T, R | Exclude<T, G>>;
  <T, G extends T, R>(test: (value: T) => value is G, then: Step<NoInfer<G>, R>): <U extends T>(value: U) => R | Exclude<U, G>;
  <T, R>(test: Test<T>, then: Step<NoInfer<T>, R>): Step<T, R | T>;
  <T, R>(test: Step<T, unknown>, then: Step<T, R>): <U extends T>(value: U) => R | U;

  <T, G extends T, R, S>(test: GuardInContext<T, G>, then: Step<NoInfer<G>, R>, otherwise: Step<NoInfer<Exclude<T, G>>, S>): Step<T, R | S>;
  <T, G extends T, R, S>(test: (value: T) => value is G, then: Step<NoInfer<G>, R>, otherwise: Step<NoInfer<Exclude<T, G>>, S>): Step<T, R | S>;
  <T, R, S>(test: Test<T>, then: Step<NoInfer<T>, R>, otherwise: Step<NoInfer<T>, S>): Step<T, R | S>;
  <T, R, S>(test: Step<T, unknown>, then: Step<T, R>, otherwise: Step<T, S>): Step<T, R | S>;
  <G, R, E, S>(test: (value: unknown) => value is G, then: Step<NoInfer<G>, R>, otherwise: Step<E, S>): Step<G | E, R | S>;
}
