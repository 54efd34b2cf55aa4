import { DateTime } from "luxon";
import { DAY, HOUR } from "./clock.ts";
import type { Dates } from "./find-dates.ts";
import type { Reading } from "./readings.ts";
import { type Direction, type Step, trendOf } from "./steps.ts";

/** What one reading of the dates does with the rows. */
export interface Arrangement {
  readonly reading: Reading;
  /** The rows' positions in the file, oldest first. */
  readonly rows: readonly number[];
  readonly direction: Direction;
  /** The steps that go against the direction. */
  readonly contrary: readonly Step[];
  /** What those steps are taken for. Only rows that are `misplaced` are sorted. */
  readonly cause?: "misplaced" | "restart" | "unknown";
}

/** Whether the dates are run through several times, as for one shop after another. */
function areStacked(times: readonly number[], contrary: readonly Step[]): boolean {
  const visits = times.filter((time, row) => time !== times[row - 1]);
  return new Set(visits).size <= visits.length * (2 / 3) && contrary.length <= visits.length / 3;
}

/**
 * Whether only the smaller unit starts again: a night shift that keeps its date past midnight, a
 * 12-hour clock without AM and PM, or a fiscal year that keeps its number in January.
 */
function wrapsAround(
  { column }: Dates,
  times: readonly number[],
  { from, to, size }: Step,
): boolean {
  const at = (row: number): DateTime => DateTime.fromMillis(times[row] as number, { zone: "utc" });
  const isYear = column.heading.unit === "year" && column.names.length > 1;
  const unit = isYear && Math.abs(size) > DAY ? "year" : "day";
  if (!at(from).hasSame(at(to), unit)) return false;
  // One misplaced row leaves its neighbours in order, and within the same day or year.
  const passesOver = (a: number, b: number): boolean =>
    a >= 0 && b < times.length && at(a).hasSame(at(b), unit) && (+at(b) - +at(a)) * size < 0;
  if (passesOver(from - 1, to) || passesOver(from, to + 1)) return false;

  if (unit === "year") return Math.abs(size) > 270 * DAY;
  const hours = [at(from).hour, at(to).hour];
  return Math.abs(size) > 12 * HOUR || (hours.includes(12) && hours.includes(1));
}

export function arrange(dates: Dates, reading: Reading): Arrangement {
  const { times, cycle } = reading;
  const { direction, contrary } = trendOf(times);
  const inFile = [...times.keys()];
  if (cycle?.isClear === false || (contrary.length > 0 && !dates.isTrusted)) {
    return { reading, rows: inFile, direction: 1, contrary, cause: "unknown" };
  }

  // Rows that share a date are reversed with the rest.
  const rows = direction === 1 ? inFile : inFile.reverse();
  const arrangement = { reading, rows, direction, contrary };
  if (cycle?.doubtful[0]) return { ...arrangement, contrary: cycle.doubtful, cause: "restart" };
  if (contrary.length === 0) return arrangement;
  if (areStacked(times, contrary) || contrary.every((step) => wrapsAround(dates, times, step))) {
    return { ...arrangement, cause: "restart" };
  }
  rows.sort((a, b) => (times[a] as number) - (times[b] as number));
  return { ...arrangement, cause: "misplaced" };
}
