// Dates that are written without a century, or without a year, get one from the column as a whole.
import type { DateParts } from "./calendar.ts";

type Column = readonly (DateParts | undefined)[];

/** Whether Jan-24, Feb-24 and so on are months of a year, and not days of a month. */
function daysAreYears(dates: readonly DateParts[]): boolean {
  if (!dates.every(({ year, day }) => year === undefined && day !== undefined)) return false;
  const numbers = dates.map(({ day = 0 }) => day);
  if (numbers.filter((number) => number === 0 || number > 31).length > 1) return true;

  const changes = dates.filter(({ month }, index) => month !== dates[index - 1]?.month);
  if (changes.length <= dates.length / 2) return false;
  // As years they must make a monthly or quarterly series, which Jan 31, Feb 28, Mar 31 does not.
  const months = [...new Set(dates.map(({ month = 0, day = 0 }) => day * 12 + month))];
  return Math.max(...months) - Math.min(...months) <= 3 * months.length;
}

/** Puts each two-digit year in the century that is nearest the row before, so that 00 follows 99. */
function addCenturies(column: Column): Column {
  const years = column.flatMap((date) => date?.year ?? []);
  const nearest = (year: number, to: number): number => year + 100 * Math.round((to - year) / 100);
  // Rows that leap by decades are in no order, so the row before says nothing about the century.
  const leaps = years.some((year, index) => {
    const before = years[index - 1] ?? year;
    return Math.abs(nearest(year, before) - before) > 25;
  });
  // On its own, a year is one of 1950 to 2049.
  let reference = 1999.5;
  return column.map((date) => {
    if (date?.year === undefined) return date;
    const year = date.year < 100 ? nearest(date.year, reference) : date.year;
    if (!leaps) reference = year;
    return { ...date, year };
  });
}

export function completeYears(column: Column): Column {
  if (!daysAreYears(column.filter((date) => date !== undefined))) return addCenturies(column);
  return addCenturies(column.map((date) => date && { year: date.day, month: date.month }));
}
