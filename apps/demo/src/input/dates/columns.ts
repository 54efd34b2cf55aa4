import { Info } from "luxon";
import type { Table } from "../table/table.ts";
import { readStamp } from "./clock.ts";
import { type Heading, type Part, readHeading } from "./headings.ts";
import { isNumber, numbersAsDates } from "./numeric.ts";

/** A column that may hold dates, or several that do so together. */
export interface Column {
  readonly names: readonly string[];
  /** Where the first of them stands in the table. */
  readonly position: number;
  readonly heading: Heading;
  /** The cells as the file has them, for messages. */
  readonly cells: readonly string[];
  /** The cells as dates to read, or as numbers where `isNumeric`. */
  readonly texts: readonly string[];
  /** It holds numbers that are no dates, as "day" may hold 1, 2, 3. */
  readonly isNumeric: boolean;
}

function tidy(cell: string): string {
  return cell
    .normalize("NFKC")
    .replace(/[\u061c\u200b\u200e\u200f]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .replace(/^'|^="(.*)"$/, "$1");
}

/** Makes "Week 3" a number, under a heading that says weeks. */
function withoutLabel(text: string, { unit }: Heading): string {
  const [, label, number] = /^(\p{L}+) ?(\d+)$/u.exec(text) ?? [];
  return unit && label && number && readHeading(label).unit === unit ? number : text;
}

function holdsMostly(texts: readonly string[], test: (text: string) => boolean): boolean {
  const filled = texts.filter(Boolean);
  return filled.filter(test).length > filled.length / 2;
}

/** 2019-20 and 2019/2020. */
function isYearRange(text: string): boolean {
  const [, first, second] = /^(\d{4})[-/](\d\d|\d{4})$/.exec(text) ?? [];
  return (Number(first) + 1) % 100 === Number(second) % 100;
}

function readColumnAt({ header, rows }: Table, position: number, heading: Heading): Column {
  const cells = rows.map((row) => row.cells[position] ?? "");
  const column = { names: [header.cells[position] ?? ""], position, heading, cells };
  const texts = cells.map((cell) => withoutLabel(tidy(cell), heading));
  if (holdsMostly(texts, isYearRange)) {
    return { ...column, texts: texts.map((text) => text.slice(0, 4)), isNumeric: false };
  }
  if (!holdsMostly(texts, isNumber)) return { ...column, texts, isNumeric: false };
  const dates = numbersAsDates(texts, heading, position === 0);
  return { ...column, texts: dates ?? texts, isNumeric: !dates };
}

function join(columns: readonly [Column, ...Column[]], texts: readonly string[]): Column {
  return {
    ...columns[0],
    names: columns.flatMap(({ names }) => names),
    cells: texts.map((_, row) => columns.map(({ cells }) => cells[row]).join(" ")),
    texts,
    isNumeric: false,
  };
}

function findPart(columns: readonly Column[], part: Part): Column | undefined {
  return columns.find(({ heading }) => heading.isPlain && heading.unit === part);
}

/** One date from columns such as "Year", "Month" and "Day", or "Year" and "Quarter". */
function joinDate(columns: readonly Column[]): Column | undefined {
  const [year, quarter, month, week, day] = (["year", "quarter", "month", "week", "day"] as const)
    .map((part) => findPart(columns, part))
    // A part that holds whole dates needs no other.
    .map((column) =>
      column?.heading.unit === "year" || column?.texts.every((text) => !/\d\D+\d|\d{3}/.test(text))
        ? column
        : undefined,
    );
  const at = (column: Column | undefined, row: number): string => column?.texts[row] ?? "";

  if (month) {
    const names = Info.months("short", { locale: "en" });
    const date = day?.isNumeric ? day : undefined;
    const texts = month.texts.map((text, row) =>
      [at(date, row), names[Number(text) - 1] ?? text, at(year, row)].join(" ").trim(),
    );
    const parts = [year, month, date].filter((part) => part !== undefined);
    return join(parts as [Column, ...Column[]], texts);
  }
  // Statistical offices put Q1 or M01 under "Period".
  const period =
    quarter ?? week ?? columns.find(({ texts }) => texts.every((text) => /^[QM]\d\d?$/.test(text)));
  if (!year || !period) return undefined;
  const letter = period === week ? "W" : "Q";
  const texts = period.texts.map(
    (text, row) => `${at(year, row)}-${text.replace(/^(?=\d+$)/, letter).replace(/^Q0/, "Q")}`,
  );
  return join([year, period], texts);
}

function isClock(text: string): boolean {
  const { date, clock } = readStamp(text);
  return date === "" && clock !== undefined;
}

/** The time of day, from one column or from "Hour", "Minute" and "Second". */
function findClock(columns: readonly Column[]): Column | undefined {
  const clock = columns.find(
    ({ heading: { unit }, texts }) =>
      (unit === "time" || unit === "hour") && holdsMostly(texts, isClock),
  );
  if (clock) return clock;

  const [hour, minute, second] = (["hour", "minute", "second"] as const).map((part) =>
    findPart(columns, part),
  );
  if (!hour?.isNumeric || hour.texts.some((text) => Number(text) > 24)) return undefined;
  const texts = hour.texts.map((_, row) =>
    [hour, minute, second].map((part) => (part?.texts[row] ?? "0").padStart(2, "0")).join(":"),
  );
  return join([hour, ...[minute, second].filter((part) => part !== undefined)], texts);
}

/** Adds the time of day to dates that need it to tell their rows apart. */
function withClock(column: Column, clock: Column | undefined): Column {
  const { texts, isNumeric, position } = column;
  if (!clock || isNumeric || position === clock.position) return column;
  if (new Set(texts).size === texts.length) return column;
  const dates = texts.map((text) => text.replace(/[ T]0?0:00(:00)?$/, ""));
  if (!holdsMostly(dates, (text) => /\d/.test(text) && !text.includes(":"))) return column;
  // A date may be written only on the first row of its day.
  let date = "";
  const stamps = dates.map((text, row) => {
    date = text || date;
    return clock.texts[row] ? `${date} ${clock.texts[row]}` : "";
  });
  return join([column, clock], stamps);
}

/**
 * Every column but the series, and the dates that columns make together.
 * The one at `chosen` is known to hold dates, whatever its heading says.
 */
export function columnsOf(table: Table, series: number, chosen?: number): Column[] {
  const columns = table.header.cells.flatMap((name, position) => {
    const heading = readHeading(name);
    if (position === chosen) {
      const unit = heading.unit ?? "date";
      return readColumnAt(table, position, {
        unit,
        isPlain: true,
        isExplicit: true,
        isUnrelated: false,
      });
    }
    if (position === series || heading.isUnrelated) return [];
    // Most columns are measurements, and need no closer look.
    const sample = table.rows.slice(0, 100).map(({ cells }) => cells[position] ?? "");
    if (!heading.unit && holdsMostly(sample, isNumber)) return [];
    return readColumnAt(table, position, heading);
  });
  const date = joinDate(columns);
  const clock = findClock(columns);
  const joined = [date, clock].filter((column) => column !== undefined);
  const others = columns.filter(
    ({ position }) => !joined.some((each) => each.position === position),
  );
  return [...joined, ...others].map((column) => withClock(column, clock));
}
