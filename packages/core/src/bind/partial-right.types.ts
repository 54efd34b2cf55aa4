import type { IsHole, Slot, Tail } from "./partial.types.ts";

export type NoOptional<P extends unknown[]> = [P] extends [Required<P>]
  ? unknown
  : "a value could land in the wrong optional parameter: use partial with _";

/** The type of each argument that a closing rest parameter takes. */
type RestItem<P extends unknown[]> = "0" extends keyof P ? RestItem<Tail<P>> : P[number];

/** Every list that may be bound to the end of the parameters `P`. */
export type BindableRight<P extends unknown[]> = P extends []
  ? []
  : P extends [...infer Before, infer Last]
    ? [] | [...BindableRight<Before>, Slot<Last>]
    : Slot<RestItem<P>>[];

/** The parameters that are left once `Bound` is bound: the first ones, then those at its holes. */
export type UnboundRight<P extends unknown[], Bound> = Bound extends [...infer Others, infer Value]
  ? P extends [...infer Before, infer Last]
    ? [...UnboundRight<Before, Others>, ...(IsHole<Value> extends true ? [Last] : [])]
    : [...UnboundRight<P, Others>, ...(IsHole<Value> extends true ? [RestItem<P>] : [])]
  : P;
