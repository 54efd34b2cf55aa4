import { checkFunction } from "../extend/checks.ts";
import { recordOf, withRecipe } from "../recipe/record.ts";

/** A bound argument that is read again at each call. */
export interface Late<T> {
  /** Exists only for the type checker. */
  readonly "millrace.late": () => T;
}

/**
 * Marks a bound argument as one to read at each call, rather than once.
 *
 * @example
 * let rate = 2;
 * const convert = partial((r: number, x: number) => r * x, late(() => rate));
 * rate = 3;
 * convert(10); // => 30
 */
export function late<T>(read: () => T): Late<T> {
  checkFunction("late", "read", read);
  return withRecipe(() => read(), "late", [read]) as unknown as Late<T>;
}

export function isLate(value: unknown): value is () => unknown {
  return typeof value === "function" && recordOf(value)?.op === "late";
}

/** The current value of a bound argument: a `late` one is read again, and any other is itself. */
export function current(bound: unknown): unknown {
  return isLate(bound) ? bound() : bound;
}
