import type { Comparison } from "./judge.ts";
import { median } from "./median.ts";
import { FASTEST_PEER, isSteady, MILLRACE, type Row } from "./row.ts";

/** A wider gap than this factor is more than a slow spell explains, so one round settles it. */
const CLOSE = 1.7;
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
  row: Row,
  field: readonly string[],
  comparisons: readonly Comparison[],
  done: number,
  wanted: number,
): string[] {
  if (isSteady(row)) return [];
  const pair = new Set([...comparisons.map(({ baseline }) => baseline), MILLRACE]);
  const leaders = done % 2 === 0 ? [...pair] : [...pair].reverse();
  if (done < wanted) {
    const close = field.filter((name) => comparisons.some((each) => isClose(name, row, each)));
    return [...new Set([...leaders, ...close])];
  }
  const settled = comparisons.every(({ ratios }) => countAgreeing(ratios) >= wanted);
  return settled || done >= PATIENCE * wanted ? [] : leaders;
}

/** Could another round put it on the other side of Millrace, or make it the fastest peer? */
function isClose(name: string, row: Row, { standings }: Comparison): boolean {
  const ratioOf = (contender: string): number =>
    standings.find((standing) => standing.contender === contender)?.ratio ?? Number.NaN;
  const near = (ratio: number): boolean => ratio >= 1 / CLOSE && ratio <= CLOSE;
  return (
    near(ratioOf(name) / ratioOf(MILLRACE)) ||
    (row.baseline === FASTEST_PEER && near(ratioOf(name)))
  );
}

function countAgreeing(ratios: readonly number[]): number {
  const middle = median(ratios);
  return ratios.filter((ratio) => ratio >= middle / AGREEMENT && ratio <= middle * AGREEMENT)
    .length;
}
