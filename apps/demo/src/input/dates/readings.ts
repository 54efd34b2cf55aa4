import { DATE_ORDERS, type DateOrder, type TableOptions } from "../table/options.ts";
import { readStamp } from "./clock.ts";
import type { Column } from "./columns.ts";
import { isNumber } from "./numeric.ts";
import { stepsOf, trendOf } from "./steps.ts";
import { readTimeline, type Timeline } from "./timeline.ts";

export interface Reading extends Timeline {
  readonly dateOrder: DateOrder;
}

export function isInOrder({ times, cycle }: Timeline): boolean {
  const isDoubtful = cycle !== undefined && (!cycle.isClear || cycle.doubtful.length > 0);
  return !isDoubtful && trendOf(times).contrary.length === 0;
}

function countDated({ times }: Timeline): number {
  return times.filter((time) => !Number.isNaN(time)).length;
}

/** The readings that understand the most cells, provided that is more than half of them. */
function bestReadings(texts: readonly string[], orders: readonly DateOrder[]): Reading[] {
  const stamps = texts.map(readStamp);
  const readings = orders.map((dateOrder) => ({ dateOrder, ...readTimeline(stamps, dateOrder) }));
  const most = Math.max(...readings.map(countDated));
  if (most <= texts.filter(Boolean).length / 2) return [];
  return readings.filter((reading) => countDated(reading) === most);
}

/** Numbers such as 1, 2, 3 under "day". They may be measurements, unless they rise or fall throughout. */
function readCounter({ texts }: Column, isChosen: boolean): Reading[] {
  const times = texts.map((text) => (isNumber(text) ? Number(text.replace(",", ".")) : Number.NaN));
  const reading: Reading = { dateOrder: "day-first", times, positions: times };
  const isSteady = stepsOf(times).length === times.length - 1 && isInOrder(reading);
  return isChosen || isSteady ? [reading] : [];
}

/** The ways in which a column can be read as dates: none, one, or more for such as 01/02/03. */
export function readingsOf(column: Column, { dateColumn, dateOrder }: TableOptions): Reading[] {
  if (column.isNumeric) return readCounter(column, dateColumn !== undefined);
  const { texts } = column;
  // A year of four digits at the start leaves no choice.
  const isSettled = texts.every((text) => /^(\d{4}|$)/.test(text));
  const orders = dateOrder ? [dateOrder] : DATE_ORDERS.slice(0, isSettled ? 1 : undefined);
  // A sample spares reading all of a column that holds something else.
  const sample = texts.filter((_, row) => row % Math.ceil(texts.length / 100) === 0);
  if (sample.length < texts.length && sample.some(Boolean) && !bestReadings(sample, orders)[0])
    return [];

  const all = bestReadings(texts, orders);
  const readings = all.filter(
    ({ times }, index) =>
      index ===
      all.findIndex((other) => other.times.every((time, row) => Object.is(time, times[row]))),
  );
  // Nearly every date with a two-digit year can also be read year first, which is rare. That counts
  // only where it puts the rows in order, or where nothing does and no month is named.
  const usual = readings.filter(
    (reading) => reading.dateOrder !== "year-first" || isInOrder(reading),
  );
  const namesMonths = sample.some((text) => /\p{L}{3}/u.test(readStamp(text).date));
  return usual.some(isInOrder) || (namesMonths && usual.length > 0) ? usual : readings;
}
