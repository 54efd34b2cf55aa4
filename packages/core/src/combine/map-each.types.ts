import type { AnyFunction } from "../internal/types.ts";
import type { InContext, Results } from "./internal/types.ts";

type List = readonly unknown[];

type Input<F> = F extends (value: infer T) => unknown ? T : never;

type Inputs<F> = { readonly [K in keyof F]: Input<F[K]> };

/** What an array of unknown length must hold, since any item may meet any function. */
type CommonInput<F extends List> = F[number] extends (value: infer T) => unknown ? T : never;

/** The functions that suit a `T`. An optional key that is absent never reaches its function. */
type Converters<T> = T extends List
  ? { readonly [K in keyof T]?: (value: T[K]) => unknown }
  : { readonly [K in keyof T]?: (value: Required<T>[K]) => unknown };

type KnownKeys<T, F> = [Exclude<keyof F, keyof T | `${number}`>] extends [never] ? unknown : never;

/** The items of a tuple that have no function. */
type Unlisted<T, F> = F extends readonly [unknown, ...infer Others]
  ? T extends readonly [unknown, ...infer Rest]
    ? Unlisted<Rest, Others>
    : []
  : F extends readonly []
    ? Extract<T, List>
    : [];

type Converted<T, F> = F extends List
  ? [...Extract<Results<F>, List>, ...Unlisted<T, F>]
  : { [K in keyof T]: K extends keyof F ? Results<F>[K] : T[K] };

/** In a pipe the functions take their types from the data; elsewhere the data must suit them. */
// biome-ignore format: one line for each overload reads as a table
export interface MapEach {
  <T, const F extends Converters<T>>(fns: F & InContext<T> & NoInfer<KnownKeys<T, F>>): (fields: T) => Converted<T, F>;
  <const F extends readonly AnyFunction[]>(fns: F): <U extends readonly [...Inputs<F>, ...unknown[]] | readonly CommonInput<F>[]>(fields: U) => Converted<U, F>;
  <F extends Record<keyof F, AnyFunction>>(fns: F): <U extends Inputs<F>>(fields: U) => Converted<U, F>;
}
