import type { BoundValues } from "./partial-named.types.ts";

type RequiredKeys<O> = {
  [K in keyof O]-?: Record<never, never> extends Pick<O, K> ? never : K;
}[keyof O];

/** Without this the function could run before it has a key that it needs. */
export type CoversRequired<O, K> = [RequiredKeys<O>] extends [K]
  ? unknown
  : { "keys must also list": Exclude<RequiredKeys<O>, K> };

/** A function that collects the record `O`, and gives `R` once it has the keys `Lacking`. */
export type CurriedNamed<O, Lacking extends keyof O, R> = <K extends keyof O = never>(
  values?: BoundValues<O, K>,
) => [Lacking] extends [K] ? R : CurriedNamed<O, Exclude<Lacking, K>, R>;
