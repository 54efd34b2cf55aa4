/** What a column's heading says that it holds. */
type Unit = "date" | "time" | Part;
export type Part = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

export interface Heading {
  readonly unit: Unit | undefined;
  /** It names the unit and no more, as "Date" and "Time (UTC)" do and "Post date" does not. */
  readonly isPlain: boolean;
  /** It can mean nothing but dates, unlike "time", "period" or "data". */
  readonly isExplicit: boolean;
  /** It names something other than when the row happened, as "Due date" and "Version" do. */
  readonly isUnrelated: boolean;
}

const UNITS: readonly (readonly [Unit, RegExp])[] = [
  [
    "date",
    /^(dates?|\p{L}*datum|fecha|data|dato|дата|日付|日期|날짜|dt|ds|datetime|timestamp|period[eo]?|yearmonth|yyyymm(dd)?|buchungstag)$/u,
  ],
  [
    "time",
    /^(time|t|ts|epoch|unix(time)?|created|clock|(uhr)?zeit|heure|hora|tijd|время|時刻|时间)$/,
  ],
  ["year", /^(year|yr|season|fy|jahr|année|año|ano|anno|jaar|år|rok|год|年)$/],
  ["quarter", /^(quarter|qtr|quartal|trimestre)$/],
  ["month", /^(month|mo|monat|mois|mes|mês|mese|maand|месяц|月)$/],
  ["week", /^(week|wk|woche|semaine|semana)$/],
  ["day", /^(day|dy|tag|jour|día|dia|giorno|dag|день|日)$/],
  ["hour", /^(hour|hr|stunde)$/],
  ["minute", /^minute$/],
  ["second", /^second$/],
];

const EXPLICIT =
  /^(date|\p{L}*datum|fecha|дата|日付|日期|날짜|datetime|timestamp|ts|epoch|unix(time)?|created)$/u;
const FILLER = /^(utc|gmt|local|iso|s|ms|us|ns|of|at|fiscal|calendar|observation|name|number)$/;
const UNRELATED =
  /^(birth\p{L}*|dob|born|due|deadline|expir\p{L}*|maturity|built|founded|version|id|code|sku|ref|reference|duration|elapsed|lap|pace|response)$/u;

export function readHeading(name: string): Heading {
  const spaced = name.normalize("NFKC").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  const words = spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
  const isUnit = (word: string): boolean => UNITS.some(([, names]) => names.test(word));
  return {
    unit: UNITS.find(([, names]) => words.some((word) => names.test(word)))?.[0],
    // "Data" is a date in Italian and Portuguese, but anything in English.
    isPlain:
      words.some((word) => isUnit(word) && word !== "data") &&
      words.every((word) => isUnit(word) || FILLER.test(word)),
    isExplicit: words.some((word) => EXPLICIT.test(word)),
    isUnrelated: words.some((word) => UNRELATED.test(word)) || /\bto date\b/.test(words.join(" ")),
  };
}
