import { _ } from "../../bind/placeholder.ts";
import type { AnyFunction } from "../../internal/types.ts";

const LONGEST_TEXT = 40;

/** At most `longest` characters of the text, with each run of white space as one space. */
function oneLine(text: string, longest = LONGEST_TEXT): string {
  return shorten(text.replace(/\s+/g, " "), longest);
}

function shorten(text: string, longest = LONGEST_TEXT): string {
  // Cutting between the halves of a surrogate pair would leave a broken character.
  return text.length > longest
    ? `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, "")}…`
    : text;
}

export function printName(name: string): string {
  return oneLine(name, 2 * LONGEST_TEXT);
}

export function printKey(key: string): string {
  return /^([A-Za-z_$][\w$]*|\d+)$/.test(key) ? shorten(key) : printPrimitive(key);
}

export function printPrimitive(value: unknown): string {
  if (value === _) return "_";
  if (typeof value === "string") return JSON.stringify(shorten(value));
  if (typeof value === "bigint") return `${shorten(String(value))}n`;
  return Object.is(value, -0) ? "-0" : oneLine(String(value));
}

/** A function with no recipe. */
export function printPlainFunction(fn: AnyFunction): string {
  const name: unknown = Object.getOwnPropertyDescriptor(fn, "name")?.value;
  return typeof name === "string" && name !== ""
    ? printName(name)
    : oneLine(Function.prototype.toString.call(fn));
}

/** An instance of a class: what it is, and for the standard ones a hint of what it holds. */
export function printInstance(value: object): string {
  const name = printName(String(Object.getPrototypeOf(value).constructor?.name || "Object"));
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  if (value instanceof RegExp) return oneLine(String(value));
  if (value instanceof Error) return `${name}(${printPrimitive(value.message)})`;
  if (value instanceof Map || value instanceof Set) return `${name}(${value.size})`;
  if (ArrayBuffer.isView(value) && "length" in value) return `${name}(${value.length})`;
  return `${name} {…}`;
}
