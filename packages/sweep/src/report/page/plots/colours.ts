import type { Goal } from "../model/field.ts";

export type Rgb = readonly [number, number, number];

export const FAILED: Rgb = [229, 72, 77];
export const NO_NUMBER: Rgb = [217, 221, 227];

/** Stops of viridis, which reads in order in grey and with any common colour blindness. */
const STOPS: readonly Rgb[] = [
  [68, 1, 84],
  [71, 45, 123],
  [59, 82, 139],
  [44, 114, 142],
  [33, 145, 140],
  [40, 174, 128],
  [94, 201, 98],
  [173, 220, 48],
  [253, 231, 37],
];

export const css = (colour: Rgb): string => `rgb(${colour.join()})`;
export const isLight = ([r, g, b]: Rgb): boolean => 0.3 * r + 0.59 * g + 0.11 * b > 135;

const mix = (from: number, to: number, share: number): number => from * (1 - share) + to * share;

export interface ColourScale {
  /** The colour at a share of the way from the lowest value to the highest. The best is bright. */
  colourAt(share: number): Rgb;
  valueAt(share: number): number;
  shareOf(value: number): number;
}

/** `sorted` holds the finite values on show. By rank, an outlier cannot wash out the others. */
export function colourScale(sorted: Float64Array, goal: Goal, byRank: boolean): ColourScale {
  const last = sorted.length - 1;
  const low = sorted[0] ?? Number.NaN;
  const high = sorted[last] ?? Number.NaN;
  return {
    colourAt(share) {
      const place = (goal === "lowest" ? 1 - share : share) * (STOPS.length - 1);
      const from = STOPS[Math.floor(place)] ?? NO_NUMBER;
      const to = STOPS[Math.ceil(place)] ?? NO_NUMBER;
      const channel = (i: 0 | 1 | 2): number => Math.round(mix(from[i], to[i], place % 1));
      return [channel(0), channel(1), channel(2)];
    },
    valueAt: (share) =>
      byRank ? (sorted[Math.round(share * last)] ?? low) : mix(low, high, share),
    shareOf(value) {
      if (low === high) return 0.5;
      // Halved, because the difference of two finite numbers can overflow.
      if (!byRank) return (value / 2 - low / 2) / (high / 2 - low / 2);
      return value === high ? 1 : countBelow(sorted, value) / last;
    },
  };
}

function countBelow(sorted: Float64Array, value: number): number {
  let from = 0;
  let to = sorted.length;
  while (from < to) {
    const middle = (from + to) >>> 1;
    if ((sorted[middle] ?? value) < value) from = middle + 1;
    else to = middle;
  }
  return from;
}
