import type { DecimalMark } from "./options.ts";

/** A cell's value under each decimal mark, or `undefined` where that mark makes it invalid. */
export interface Numeral {
  readonly ".": number | undefined;
  readonly ",": number | undefined;
  readonly currency: string | undefined;
}

const MINUS = /[\u2010-\u2015\u2212\ufe63]/g;
/** Only these are normalised, since NFKC would also turn 10² into 102. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const DIRECTION_MARKS = /[\u061c\u200b\u200e\u200f]/g;
const CURRENCY = /^([-+(]? ?)(\p{Sc}) ?| ?(\p{Sc})(?=[-)]?$)/u;
const NEGATIVE = /^(?:- ?(.+)|(.+?) ?-|\( ?(.+?) ?\))$/;

/** Digits in threes (1,234,567) or as in India (12,34,567), then a fraction and an exponent. */
function grammar(mark: string, separators: string): RegExp {
  const threes = `[1-9]\\d{0,2}([${separators}])\\d{3}(?:\\2\\d{3})*`;
  const lakhs = `[1-9]\\d?(?:,\\d\\d)+,\\d{3}`;
  const grouped = mark === "." ? `${threes}|${lakhs}` : threes;
  return new RegExp(`^(?=[${mark}]?\\d)(?:(${grouped})|\\d*)(?:[${mark}]\\d*)?(e[+-]?\\d+)?$`, "i");
}

const GRAMMARS = { ".": grammar(".", ", '"), ",": grammar(",", ". '") };

function magnitude(digits: string, mark: DecimalMark): number | undefined {
  const match = GRAMMARS[mark].exec(digits);
  // Nobody groups thousands before an exponent, so 1,234E+05 has a decimal comma.
  if (!match || (match[1] && match[3])) return undefined;
  const value = Number(digits.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

/** Reads a number as spreadsheets show it. `Number` would also take "", "0x10" and "Infinity". */
export function readNumeral(cell: string): Numeral | undefined {
  const text = cell
    .replace(DIRECTION_MARKS, "")
    .replace(FULL_WIDTH, (character) => character.normalize("NFKC"))
    .replace(MINUS, "-")
    .replace(/\s+/g, " ")
    .replace(/[‘’ʼ´]/g, "'")
    .replace(/^'|^="(.*)"$/, "$1"); // The two ways to make a spreadsheet keep a number as text.
  const money = CURRENCY.exec(text);
  const signed = text.replace(CURRENCY, "$1");
  const negative = NEGATIVE.exec(signed);
  const digits = negative ? negative.slice(1).join("") : signed.replace(/^\+ ?/, "");

  const [point, comma] = [magnitude(digits, "."), magnitude(digits, ",")].map((value) =>
    negative && value !== undefined ? -value : value,
  );
  if (point === undefined && comma === undefined) return undefined;
  return { ".": point, ",": comma, currency: money?.[2] ?? money?.[3] };
}

export function isNumeral(cell: string | undefined): boolean {
  return cell !== undefined && readNumeral(cell) !== undefined;
}

/** The decimal mark that a numeral must have, because it is invalid under the other. */
export function provenMark(numeral: Numeral): DecimalMark | undefined {
  if (numeral[","] === undefined) return ".";
  return numeral["."] === undefined ? "," : undefined;
}
