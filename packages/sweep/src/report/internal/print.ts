import { inspect } from "node:util";

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

/** Any value on one line. It survives cycles, and runs no getter. */
export function print(value: unknown): string {
  return inspect(value, {
    breakLength: Number.POSITIVE_INFINITY,
    compact: true,
    depth: 3,
    maxArrayLength: 12,
    maxStringLength: 200,
  });
}
