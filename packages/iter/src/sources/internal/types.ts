import type { ItemOf } from "../../seq.ts";

/** A tuple of one item from each input, or else of the `Padding`. */
export type OneOfEach<Inputs, Padding = never> = {
  [K in keyof Inputs]: ItemOf<Inputs[K]> | Padding;
};
