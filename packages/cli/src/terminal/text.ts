import { inspect } from "node:util";

/** Control characters but for tab and line feed, and the marks that reorder a line. */
const UNSAFE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

const LONGEST_VALUE = 120;

/** Text that is fit to show: it cannot steer the terminal, and no URL in it has a password. */
export function safe(text: string): string {
  return hidePasswords(text).replace(UNSAFE, spell);
}

/** As `safe`, for text that must stay on one line. */
export function safeLine(text: string): string {
  return safe(text).replace(/[\t\n]/g, spell);
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  if (typeof error === "string") return error;
  const { message } = Object(error);
  return typeof message === "string" ? message : inspect(error);
}

/** A number with thousands separators, the same in every locale. */
export function withCommas(count: number): string {
  return count.toLocaleString("en");
}

/** Any value on one line, cut short if it is long. */
export function brief(value: unknown): string {
  const text = safeLine(
    inspect(value, { breakLength: Number.POSITIVE_INFINITY, compact: true, maxArrayLength: 8 }),
  );
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function hidePasswords(text: string): string {
  // A password that was not percent-encoded may hold anything, so look for the very text given.
  const logins = process.argv.flatMap((argument) => /:\/\/.+@/s.exec(argument) ?? []);
  return logins
    .reduce((rest, login) => rest.replaceAll(login, "://***@"), text)
    .replace(/(\brediss?:\/+|:\/\/(?=[^\s:/]*:))\S{1,500}@/gi, "$1***@")
    .replace(/([?&]password=)[^\s&'"]+/gi, "$1***");
}

function spell(character: string): string {
  if (character === "\n") return "\\n";
  if (character === "\t") return "\\t";
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
