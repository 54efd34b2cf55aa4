import type { AnyFunction } from "../internal/types.ts";

/** A wrapper whose result is not that of the function inside. It remembers that one for `unwrap`. */
export interface Wrapped<F extends AnyFunction, R> {
  (...args: Parameters<F>): R;
  /** Exists only for the type checker. */
  readonly "millrace.wrapped"?: Unwrapped<F>;
}

export type Unwrapped<F> = "millrace.wrapped" extends keyof F
  ? NonNullable<F["millrace.wrapped" & keyof F]>
  : F;

/** A plain function type wherever that says it all. */
export type WrapResult<F extends AnyFunction, R> = "millrace.wrapped" extends keyof F
  ? Wrapped<F, R>
  : [R, ReturnType<F>] extends [ReturnType<F>, R]
    ? (...args: Parameters<F>) => R
    : Wrapped<F, R>;
