/** The running state of a reduction, with a slot for each of its results. */
export interface Fold {
  /**
   * Takes `count` cells, from `address` on and `step` apart, into a slot. `position` is how many
   * the slot has taken before.
   */
  take(slot: number, position: number, address: number, step: number, count: number): void;
  finish(): Float64Array;
}

export type Reduction = "sum" | "mean" | "min" | "max" | "argmin" | "argmax";

/** The most cells that a fold takes at once. A longer block would make sums less accurate. */
export const BLOCK = 128;
