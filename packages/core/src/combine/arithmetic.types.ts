import type { Of, SharedArguments } from "./internal/types.ts";

/** Functions that nothing else gives a type to are taken to be functions of one number. */
export interface Arithmetic {
  <A extends unknown[] = [x: number]>(...fns: Of<A, number>[]): Of<A, number>;
  <F extends Of<never[], number>[]>(...fns: F): Of<SharedArguments<F>, number>;
}
