import { once } from "@millrace/memo";
import { type DateObjectUnits, Info } from "luxon";
import type { DateOrder } from "../table/options.ts";

/** The parts of a date as they are written: the year may have two digits, or be absent. */
export type DateParts = DateObjectUnits;

const LANGUAGES = ["en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "pl", "ru"];

function simplify(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Numbers each name from 1, in every language, in full and cut to three or four letters. */
function numberNames(namesIn: (locale: string) => string[][]): Map<string, number> {
  const entries = LANGUAGES.flatMap(namesIn).flatMap((names) =>
    names.flatMap((name, index) => {
      const word = simplify(name).replace(/\P{L}.*/u, "");
      return [word, word.slice(0, 3), word.slice(0, 4)].map((key) => [key, index + 1] as const);
    }),
  );
  // Where languages disagree, the earlier one wins.
  return new Map(entries.reverse());
}

const months = once(() =>
  numberNames((locale) => [
    Info.months("long", { locale }),
    Info.monthsFormat("long", { locale }),
  ]).set("mrz", 3),
);
const weekdays = once(() =>
  numberNames((locale) => [Info.weekdays("long", { locale }), Info.weekdays("short", { locale })]),
);

/** Words that say nothing about which day it is, as in "the 3rd of May at". */
const FILLER = /^(st|nd|rd|th|er|the|of|at|de|um|fy|г|[年月日]|년|월|일)$/;

const YEAR = String.raw`(?:fy ?)?'?(?<year>\d{4}|\d\d)`;
const SHARE = `(?:(?<letter>[qtkh]|qtr|quarter) ?(?<number>[1-4])|(?<before>[1-4])q)`;
const QUARTERS = [`${YEAR}[-/ :.]?${SHARE}`, `${SHARE}(?:[-/ ,.]*${YEAR})?`].map(
  (pattern) => new RegExp(`^${pattern}$`),
);

/** 2024-Q1, Q1 24, 1Q24 and 2024 H2; 2024M01; 2024-W05 and 2024-W05-3. */
function readPeriod(text: string): DateParts | undefined {
  const quarter = QUARTERS.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (quarter) {
    const { year, letter, number, before } = quarter;
    const month = (Number(number ?? before) - 1) * (letter === "h" ? 6 : 3) + 1;
    return year ? { year: Number(year), month } : { month };
  }
  const [, year, letter, number, weekday = 1] =
    /^(\d{4})[- ]?([mw])(\d\d?)(?:-?([1-7]))?$/.exec(text) ?? [];
  if (!letter) return undefined;
  if (letter === "m") return { year: Number(year), month: Number(number) };
  return { weekYear: Number(year), weekNumber: Number(number), weekday: Number(weekday) as 1 };
}

function withNamedMonth(month: number, numbers: string[], order: DateOrder): DateParts | undefined {
  const [first, second] = numbers.map(Number);
  if (first === undefined) return { month };
  if (second === undefined) return first > 99 ? { year: first, month } : { month, day: first };
  if (numbers.length > 2) return undefined;
  return first > 99 || (order === "year-first" && second <= 99)
    ? { year: first, month, day: second }
    : { year: second, month, day: first };
}

function fromNumbers(numbers: string[], order: DateOrder): DateParts | undefined {
  const [a = 0, b = 0, c = 0] = numbers.map(Number);
  // Each digit of the shape stands for a number: 4 for one of four digits, 2 for one of one or two.
  const shape = numbers.map(({ length }) => Math.max(length, 2)).join("");
  const [month, day] = order === "day-first" ? [b, a] : [a, b];
  switch (shape) {
    case "4":
      return { year: a };
    case "8":
      return { year: Math.floor(a / 10_000), month: Math.floor(a / 100) % 100, day: a % 100 };
    case "42":
      return { year: a, month: b };
    case "24":
      return { year: b, month: a };
    case "422":
      return { year: a, month: b, day: c };
    case "222":
      if (numbers[order === "year-first" ? 0 : 2]?.length !== 2) return undefined;
      return order === "year-first" ? { year: a, month: b, day: c } : { year: c, month, day };
    case "224":
      return order === "year-first" ? undefined : { year: c, month, day };
    case "22":
      return order === "year-first" ? undefined : { month, day };
    default:
      return undefined;
  }
}

/** Takes a date apart, without checking that it exists. `order` settles what its shape does not. */
export function readDateParts(date: string, order: DateOrder): DateParts | undefined {
  const text = simplify(date);
  const period = readPeriod(text);
  if (period) return period;
  if (/[^\p{L}\d ,./'()-]|^-/u.test(text)) return undefined;

  const numbers = text.match(/\d+/g) ?? [];
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word));
  // The last, since "mar" is also a Tuesday, which would come before the month.
  const name = words.findLast((word) => months().has(word));
  if (!words.every((word) => word === name || weekdays().has(word))) return undefined;
  if (name === undefined) return fromNumbers(numbers, order);
  return withNamedMonth(months().get(name) as number, numbers, order);
}
