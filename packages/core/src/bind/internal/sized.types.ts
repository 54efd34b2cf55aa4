/** The type of parameter `I`, or `unknown` where the function takes none. */
type ParameterAt<P extends unknown[], I extends number> = `${I}` extends keyof P
  ? P[I]
  : number extends P["length"]
    ? P[I]
    : unknown;

/** Exactly `N` arguments for the parameters `P`. It is `never` unless `N` counts up to 64. */
export type Sized<P extends unknown[], N, Done extends unknown[] = []> = number extends N
  ? never
  : Done["length"] extends N
    ? Done
    : Done["length"] extends 64
      ? never
      : Sized<P, N, [...Done, ParameterAt<P, Done["length"]>]>;

/** Whether `N` arguments are enough for the parameters `P`. */
export type Suffices<P extends unknown[], N> = [Sized<P, N>] extends [never]
  ? false
  : ((...args: P) => void) extends (...args: Sized<P, N>) => void
    ? true
    : false;
