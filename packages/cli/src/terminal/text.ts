import { inspect } from "node:util";

/** Control characters but for tab and line feed, and the marks that reorder a line. */
const UNSAFE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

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

function hidePasswords(text: string): string {
  return text
    .replace(/(\b[a-z][a-z\d+.-]{0,20}:\/\/[^\s:/]*:)\S*@/gi, "$1***@")
    .replace(/([?&]password=)[^\s&'"]+/gi, "$1***");
}

function spell(character: string): string {
  if (character === "\n") return "\\n";
  if (character === "\t") return "\\t";
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
