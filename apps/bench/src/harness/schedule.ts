import type { Comparison } from "./judge.ts";
import { median } from "./median.ts";
import { MILLRACE } from "./row.ts";

/** A peer that costs this many times as much as both Millrace and the baseline runs only once. */
const FAR_BEHIND = 2;
/** A round whose ratio is within this factor of the median agrees with it. */
const AGREEMENT = 1.1;
/** Rounds that never agree end at this multiple of the number that was asked for. */
const PATIENCE = 3;

/**
 * Who runs in the next round, in order; nobody once the race is over.
 *
 * Millrace and the baseline run back to back and swap places each round. They go on alone until
 * `wanted` of their ratios agree. The target has no say in this, so stopping favours neither.
 */
export function nextField(
  field: readonly string[],
  comparisons: readonly Comparison[],
  done: number,
  wanted: number,
): string[] {
  const pair = new Set([...comparisons.map(({ baseline }) => baseline), MILLRACE]);
  const leaders = done % 2 === 0 ? [...pair] : [...pair].reverse();
  if (done < wanted) {
    const close = field.filter((name) => comparisons.some((each) => isClose(name, each)));
    return [...new Set([...leaders, ...close])];
  }
  const settled = comparisons.every(({ ratios }) => countAgreeing(ratios) >= wanted);
  return settled || done >= PATIENCE * wanted ? [] : leaders;
}

function isClose(name: string, { standings }: Comparison): boolean {
  const ratioOf = (contender: string): number =>
    standings.find((standing) => standing.contender === contender)?.ratio ?? Number.NaN;
  return ratioOf(name) <= FAR_BEHIND * Math.max(ratioOf(MILLRACE), 1);
}

function countAgreeing(ratios: readonly number[]): number {
  const middle = median(ratios);
  return ratios.filter((ratio) => ratio >= middle / AGREEMENT && ratio <= middle * AGREEMENT)
    .length;
}
