import { DateTime } from "luxon";
import type { DateOrder } from "../table/options.ts";
import { type DateParts, readDateParts } from "./calendar.ts";
import { DAY, MINUTE, type Stamp } from "./clock.ts";
import { undoClockChanges } from "./clock-changes.ts";
import { unwrap } from "./cycles.ts";
import type { Step } from "./steps.ts";
import { completeYears } from "./years.ts";

/** When each row happened, by one reading of a column. A row without a date has `NaN`. */
export interface Timeline {
  readonly times: readonly number[];
  /** The times as a calendar spaces them: in a monthly series, all months are equally long. */
  readonly positions: readonly number[];
  /** Present where the times start again each day or year. */
  readonly cycle?: {
    readonly name: "day" | "year";
    /** Whether the times show which way the rows run. */
    readonly isClear: boolean;
    readonly doubtful: readonly Step[];
  };
}

/** A leap year, so that a date without a year may be 29 February. */
const ANY_YEAR = 2000;

function toDay(parts: DateParts): DateTime | undefined {
  const dated = parts.weekYear ? parts : { year: ANY_YEAR, ...parts };
  const day = DateTime.fromObject(dated, { zone: "utc" });
  return day.isValid ? day : undefined;
}

function toInstant(local: number, zone: Stamp["zone"]): number {
  if (typeof zone !== "string") return local - (zone ?? 0) * MINUTE;
  const time = DateTime.fromMillis(local, { zone: "utc" });
  return time.setZone(zone, { keepLocalTime: true }).toMillis();
}

/** Counts in months, if each row has its own and all are at about the same point in it. */
function inMonths(days: readonly (DateTime | undefined)[]): number[] | undefined {
  const dated = days.filter((day) => day !== undefined);
  const monthOf = (day?: DateTime): number => (day ? day.year * 12 + day.month : Number.NaN);
  const dates = [...new Set(dated.map(({ day }) => day))];
  const isMonthly =
    Math.max(...dates) - Math.min(...dates) <= 5 &&
    new Set(dated.map(monthOf)).size === dated.length;
  return isMonthly ? days.map(monthOf) : undefined;
}

function cyclic(times: readonly number[], name: "day" | "year", length: number): Timeline {
  const unwrapped = unwrap(times, length);
  const cycle = { name, isClear: unwrapped !== undefined, doubtful: unwrapped?.doubtful ?? [] };
  return { times: unwrapped?.times ?? times, positions: unwrapped?.times ?? times, cycle };
}

export function readTimeline(stamps: readonly Stamp[], order: DateOrder): Timeline {
  if (
    stamps.every(({ date }) => !/\d/.test(date)) &&
    stamps.some(({ clock }) => clock !== undefined)
  ) {
    const clocks = stamps.map(({ clock = Number.NaN }) => clock);
    return cyclic(clocks, "day", DAY);
  }

  // Neighbouring rows often share a date, which is then read once.
  const isNewDate = stamps.map(({ date }, row) => date !== stamps[row - 1]?.date);
  const dates = stamps.filter((_, row) => isNewDate[row]);
  const written = completeYears(dates.map(({ date }) => readDateParts(date, order)));
  const hasYear = (parts?: DateParts): boolean => (parts?.year ?? parts?.weekYear) !== undefined;
  const hasYears = written.some(hasYear);
  const distinct = written.map((parts) =>
    parts && hasYear(parts) === hasYears ? toDay(parts) : undefined,
  );
  let index = -1;
  const days = isNewDate.map((isNew) => distinct[isNew ? ++index : index]);
  const local = stamps.map(({ clock = 0 }, row) => (days[row]?.toMillis() ?? Number.NaN) + clock);

  if (!hasYears) {
    if (written.every((parts) => parts?.day === undefined)) {
      const months = days.map((day) => day?.month ?? Number.NaN);
      return cyclic(months, "year", 12);
    }
    return cyclic(local, "year", 366 * DAY);
  }
  const instants = stamps.map(({ zone }, row) => toInstant(local[row] as number, zone));
  // The name of one zone does not say which pass of a repeated hour is meant. An offset does.
  const zones = new Set(stamps.map(({ zone }) => zone));
  const isLocal = zones.size === 1 && typeof stamps[0]?.zone !== "number";
  const times = isLocal ? undoClockChanges(local) : instants;
  // Daily rows are a day apart, even where a change of the clocks makes that 23 hours.
  const isDaily = new Set(stamps.map(({ clock }) => clock)).size === 1;
  return { times, positions: inMonths(days) ?? (isDaily ? local : times) };
}
