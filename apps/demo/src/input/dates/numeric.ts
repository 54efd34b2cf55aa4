// A number is a date only where its heading says so: 2024 and 45292 may as well be prices.
import { DateTime } from "luxon";
import { DAY } from "./clock.ts";
import type { Heading } from "./headings.ts";

interface Spelling {
  readonly pattern: RegExp;
  readonly isUnder: (heading: Heading, isFirst: boolean) => boolean;
  /** Writes the number as a date that needs no heading. */
  readonly rewrite: (text: string, pattern: RegExp) => string;
}

const YEAR = String.raw`((?:1[6-9]|2[01])\d\d)`;
const MONTH = "(0[1-9]|1[0-2])";
const DAY_OF_MONTH = String.raw`(0[1-9]|[12]\d|3[01])`;
const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`);

/** Day 0 of a spreadsheet's serial numbers. */
const SERIAL_START: number = Date.UTC(1899, 11, 30);

function toIso(milliseconds: number, includeOffset: boolean): string {
  return DateTime.fromMillis(milliseconds, { zone: "utc" }).toISO({ includeOffset }) ?? "";
}

function fromSerial(text: string): string {
  const seconds = Math.round((Number(text.replace(",", ".")) * DAY) / 1000);
  return toIso(SERIAL_START + seconds * 1000, false).replace("T00:00:00.000", "");
}

/** Takes seconds, milliseconds, microseconds or nanoseconds, by the size of the number. */
function fromUnixTime(text: string): string {
  let seconds = Number(text.replace(",", "."));
  while (seconds >= 1e11) seconds /= 1000;
  const fraction = (seconds % 1).toFixed(7).slice(1);
  return toIso(Math.floor(seconds) * 1000, true).replace(".000", fraction);
}

const as = (template: string) => (text: string, pattern: RegExp) => text.replace(pattern, template);
const anyUnit = ({ unit }: Heading): boolean => unit !== undefined;

const SPELLINGS: readonly Spelling[] = [
  {
    pattern: whole(String.raw`${YEAR}(?:\.0)?`),
    isUnder: ({ unit, isPlain, isExplicit }, isFirst) =>
      isPlain && (unit === "year" || (unit === "date" && (isExplicit || isFirst))),
    rewrite: as("$1"),
  },
  { pattern: whole(String.raw`${YEAR}\.?${MONTH}`), isUnder: anyUnit, rewrite: as("$1-$2") },
  { pattern: whole(String.raw`${MONTH}\.${YEAR}`), isUnder: anyUnit, rewrite: as("$2-$1") },
  { pattern: whole(YEAR + MONTH + DAY_OF_MONTH), isUnder: anyUnit, rewrite: as("$1-$2-$3") },
  {
    pattern: whole(String.raw`([0-3]?\d)([0-3]\d)${YEAR}`),
    isUnder: anyUnit,
    rewrite: as("$1/$2/$3"),
  },
  {
    pattern: whole(String.raw`${YEAR}${MONTH}${DAY_OF_MONTH}((?:[01]\d|2[0-4])(?:[0-5]\d){0,2})`),
    isUnder: anyUnit,
    rewrite: as("$1-$2-$3T$4"),
  },
  {
    pattern: /^(\d\d)([0-3]\d)(\d\d)$/,
    isUnder: ({ isExplicit }) => isExplicit,
    rewrite: as("$1/$2/$3"),
  },
  {
    pattern: /^[1-7]\d{4}([.,]\d+)?$/,
    isUnder: ({ unit, isPlain, isExplicit }, isFirst) =>
      isExplicit || (isFirst && isPlain && unit !== "time"),
    rewrite: fromSerial,
  },
  {
    pattern: /^([3-9]\d{8}|[12]\d{9})(\d{3}){0,3}([.,]\d+)?$/,
    isUnder: ({ unit, isPlain, isExplicit }, isFirst) =>
      isExplicit || isPlain || (isFirst && unit === "time"),
    rewrite: fromUnixTime,
  },
];

export function isNumber(text: string): boolean {
  return /^-?\d+([.,]\d+)?$/.test(text);
}

/** Rewrites a column of numbers as dates, if all of them have one spelling that suits the heading. */
export function numbersAsDates(
  cells: readonly string[],
  heading: Heading,
  isFirst: boolean,
): string[] | undefined {
  const numbers = cells.filter(isNumber);
  const spelling = SPELLINGS.find(
    ({ pattern, isUnder }) =>
      isUnder(heading, isFirst) && numbers.every((text) => pattern.test(text)),
  );
  return (
    spelling &&
    cells.map((text) => (isNumber(text) ? spelling.rewrite(text, spelling.pattern) : text))
  );
}
