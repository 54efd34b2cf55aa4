// Runs inside an example, in whichever process or thread, and notes how each stated result came out.
import { appendFileSync } from "node:fs";
import { format, inspect, isDeepStrictEqual } from "node:util";

export interface Outcome {
  /** The file and line that state the result. */
  readonly at: string;
  readonly fault?: string;
}

function note(at: string, fault?: string): void {
  const outcome: Outcome = { at, fault };
  appendFileSync(new URL("./outcomes.jsonl", import.meta.url), `${JSON.stringify(outcome)}\n`);
}

function show(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: Number.POSITIVE_INFINITY });
}

function matches(actual: string, stated: string): boolean {
  return stated.endsWith("…") ? actual.startsWith(stated.slice(0, -1)) : actual === stated;
}

/** A number of which only the leading digits are stated. */
export class Digits {
  constructor(readonly leading: string) {}
}

/** Puts the actual number in place of each `Digits` that it agrees with. */
function filledIn(stated: unknown, actual: unknown): unknown {
  if (stated instanceof Digits) {
    const agrees = typeof actual === "number" && /^[^e]*$/.test(`${actual}`);
    return agrees && `${actual}`.startsWith(stated.leading) ? actual : stated;
  }
  if (stated instanceof Map && actual instanceof Map) {
    return new Map([...stated].map(([key, value]) => [key, filledIn(value, actual.get(key))]));
  }
  if (Array.isArray(stated)) return stated.map((item, i) => filledIn(item, Object(actual)[i]));
  if (stated?.constructor !== Object) return stated;
  return Object.fromEntries(
    Object.entries(stated).map(([key, value]) => [key, filledIn(value, Object(actual)[key])]),
  );
}

export function equal<T>(at: string, actual: T, stated: unknown): T {
  const isEqual = actual === stated || isDeepStrictEqual(actual, filledIn(stated, actual));
  note(at, isEqual ? undefined : `expected ${show(stated)}, got ${show(actual)}`);
  return actual;
}

export function returned(at: string): void {
  note(at, "did not throw");
}

export function threw(at: string, error: unknown, name: string, message = "…"): void {
  const agrees =
    error instanceof Error &&
    [error.name, error.constructor.name].includes(name) &&
    matches(error.message, message);
  note(at, agrees ? undefined : `threw ${error}`);
}

const listeners: { lines: string[]; log: Console["log"] }[] = [];

export function listen(): void {
  const lines: string[] = [];
  listeners.push({ lines, log: console.log });
  console.log = (...args: unknown[]): void => void lines.push(format(...args));
}

export function printed(at: string, stated: string): void {
  const { lines = [], log = console.log } = listeners.pop() ?? {};
  console.log = log;
  const text = lines.join("\n");
  note(at, matches(text, stated) ? undefined : `printed ${show(text)}`);
}
