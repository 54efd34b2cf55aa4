import type { Suffices } from "./internal/sized.types.ts";

/** `length` counts an optional parameter but not a default one, and types cannot tell them apart. */
export type FixedLength<P extends unknown[]> = number extends P["length"]
  ? "a function with a rest parameter needs an arity"
  : [P] extends [Required<P>]
    ? unknown
    : "a function with optional parameters needs an arity";

export type ArityAccepted<P extends unknown[], N> =
  Suffices<P, N> extends true
    ? unknown
    : "the arity must be a literal that covers the required parameters";

/**
 * A curried function that lacks the arguments `P`. With more than eight lacking, the types offer
 * one at a time or all at once.
 */
// biome-ignore format: one line for each signature reads as a table
export type Curried<P extends unknown[], R> =
  P extends [] ? () => R :
  P extends [infer A] ? (last: A) => R :
  // Inference reads the last signature alone, so that is the one that a step of a pipeline uses.
  P extends [infer A, infer B] ? {
    (): Curried<P, R>;
    (a: A, b: B): R;
    (a: A): Curried<[B], R>;
  } :
  P extends [infer A, infer B, infer C] ? {
    (): Curried<P, R>;
    (a: A, b: B, c: C): R;
    (a: A, b: B): Curried<[C], R>;
    (a: A): Curried<[B, C], R>;
  } :
  P extends [infer A, infer B, infer C, infer D] ? {
    (): Curried<P, R>;
    (a: A, b: B, c: C, d: D): R;
    (a: A, b: B, c: C): Curried<[D], R>;
    (a: A, b: B): Curried<[C, D], R>;
    (a: A): Curried<[B, C, D], R>;
  } :
  P extends [infer A, infer B, infer C, infer D, infer E] ? {
    (): Curried<P, R>;
    (a: A, b: B, c: C, d: D, e: E): R;
    (a: A, b: B, c: C, d: D): Curried<[E], R>;
    (a: A, b: B, c: C): Curried<[D, E], R>;
    (a: A, b: B): Curried<[C, D, E], R>;
    (a: A): Curried<[B, C, D, E], R>;
  } :
  P extends [infer A, infer B, infer C, infer D, infer E, infer F] ? {
    (): Curried<P, R>;
    (a: A, b: B, c: C, d: D, e: E, f: F): R;
    (a: A, b: B, c: C, d: D, e: E): Curried<[F], R>;
    (a: A, b: B, c: C, d: D): Curried<[E, F], R>;
    (a: A, b: B, c: C): Curried<[D, E, F], R>;
    (a: A, b: B): Curried<[C, D, E, F], R>;
    (a: A): Curried<[B, C, D, E, F], R>;
  } :
  P extends [infer A, infer B, infer C, infer D, infer E, infer F, infer G] ? {
    (): Curried<P, R>;
    (a: A, b: B, c: C, d: D, e: E, f: F, g: G): R;
    (a: A, b: B, c: C, d: D, e: E, f: F): Curried<[G], R>;
    (a: A, b: B, c: C, d: D, e: E): Curried<[F, G], R>;
    (a: A, b: B, c: C, d: D): Curried<[E, F, G], R>;
    (a: A, b: B, c: C): Curried<[D, E, F, G], R>;
    (a: A, b: B): Curried<[C, D, E, F, G], R>;
    (a: A): Curried<[B, C, D, E, F, G], R>;
  } :
  P extends [infer A, infer B, infer C, infer D, infer E, infer F, infer G, infer H] ? {
    (): Curried<P, R>;
    (a: A, b: B, c: C, d: D, e: E, f: F, g: G, h: H): R;
    (a: A, b: B, c: C, d: D, e: E, f: F, g: G): Curried<[H], R>;
    (a: A, b: B, c: C, d: D, e: E, f: F): Curried<[G, H], R>;
    (a: A, b: B, c: C, d: D, e: E): Curried<[F, G, H], R>;
    (a: A, b: B, c: C, d: D): Curried<[E, F, G, H], R>;
    (a: A, b: B, c: C): Curried<[D, E, F, G, H], R>;
    (a: A, b: B): Curried<[C, D, E, F, G, H], R>;
    (a: A): Curried<[B, C, D, E, F, G, H], R>;
  } :
  P extends [infer A, ...infer Rest] ? { (...args: P): R; (a: A): Curried<Rest, R> } :
  never;
