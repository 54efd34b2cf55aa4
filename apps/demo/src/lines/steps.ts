import { partial } from "@millrace/core";
import {
  type AsyncInput,
  drop,
  dropRepeats,
  filter,
  map,
  reject,
  take,
} from "@millrace/iter/async";
import { InputError } from "../input/input-error.ts";
import { unique } from "./unique.ts";

export type Lines = AsyncInput<string>;
export type Step = (lines: Lines) => Lines;

export interface StepKind {
  readonly help: string;
  readonly parameters?: readonly string[];
  readonly make: (...args: string[]) => Step;
}

const trim = (line: string): string => line.trim();
const trimEnd = (line: string): string => line.trimEnd();
const lower = (line: string): string => line.toLowerCase();
const upper = (line: string): string => line.toUpperCase();
const squeeze = (line: string): string => line.replace(/\s{2,}|[^\S ]/g, " ");
const normalize = (line: string): string => line.normalize();
const isBlank = (line: string): boolean => line.trim() === "";
const contains = (text: string, line: string): boolean => line.includes(text);

/** `replaceAll` would read "$&" in the new text as a pattern. */
const replace = (old: string, text: string, line: string): string =>
  line.includes(old) ? line.split(old).join(text) : line;

function toCount(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InputError(`N must be a whole number of 0 or more, got ${JSON.stringify(text)}`);
}

export const STEPS: Readonly<Record<string, StepKind>> = {
  trim: { help: "remove white space from both ends", make: () => map(trim) },
  "trim-end": { help: "remove white space from the end", make: () => map(trimEnd) },
  lower: { help: "change to lower case", make: () => map(lower) },
  upper: { help: "change to upper case", make: () => map(upper) },
  squeeze: { help: "make each run of white space one space", make: () => map(squeeze) },
  normalize: { help: "spell each accented letter one way (NFC)", make: () => map(normalize) },
  replace: {
    help: "replace every OLD with NEW, as plain text",
    parameters: ["OLD", "NEW"],
    make: (old, text) => map(partial(replace, old, text)),
  },
  keep: {
    help: "keep the lines that contain TEXT",
    parameters: ["TEXT"],
    make: (text) => filter(partial(contains, text)),
  },
  drop: {
    help: "drop the lines that contain TEXT",
    parameters: ["TEXT"],
    make: (text) => reject(partial(contains, text)),
  },
  "drop-blank": { help: "drop empty and white-space lines", make: () => reject(isBlank) },
  "drop-repeats": { help: "drop a line that equals the one before", make: () => dropRepeats() },
  unique: {
    help: "keep the first of each line; holds every distinct line in memory",
    make: () => unique,
  },
  skip: { help: "drop the first N lines", parameters: ["N"], make: (n) => drop(toCount(n)) },
  take: { help: "stop after N lines", parameters: ["N"], make: (n) => take(toCount(n)) },
};
