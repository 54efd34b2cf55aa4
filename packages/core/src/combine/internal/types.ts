import type { AnyFunction } from "../../internal/types.ts";

/** A function of the arguments `A`. */
export type Of<A extends unknown[], R> = (...args: A) => R;

/** Any type guard that accepts a `T`. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` lets a guard name a type outside `T`
export type Guard<T> = (value: T) => value is any;

/** A guard for `G` that takes `T` from the place of the call, and has no say in it. */
export type GuardInContext<T, G extends T> = ((value: NoInfer<T>) => value is G) & InContext<T>;

/**
 * Rules an overload out unless the place of the call, such as a pipe, has told what `T` is. A later
 * overload can then give a generic function, rather than one of `unknown`.
 */
export type InContext<T> = NoInfer<unknown extends T ? never : unknown>;

/** What each function of a tuple returns. */
export type Results<F> = {
  -readonly [K in keyof F]: F[K] extends (...args: never[]) => infer R ? R : never;
};

/** The arguments that suit every one of the functions. */
export type SharedArguments<F extends AnyFunction[], Found extends unknown[] = []> = F extends [
  (...args: infer A) => unknown,
  ...infer Rest extends AnyFunction[],
]
  ? SharedArguments<Rest, Both<Found, A>>
  : F extends []
    ? Found
    : Both<Found, Parameters<F[number]>>;

/** The list that covers the other or, failing that, what both need at each position. */
type Both<A extends unknown[], B extends unknown[]> =
  Of<B, void> extends Of<A, void> ? A : Of<A, void> extends Of<B, void> ? B : Merged<A, B>;

type Merged<A, B> = A extends [infer First, ...infer Rest]
  ? [First & Head<B>, ...Merged<Rest, Tail<B>>]
  : B extends [infer First, ...infer Rest]
    ? [First & Head<A>, ...Merged<Tail<A>, Rest>]
    : [];

type Head<A> = A extends [] ? unknown : A extends unknown[] ? A[0] : never;

type Tail<A> = A extends [unknown?, ...infer Rest] ? Rest : [];
