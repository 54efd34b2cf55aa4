import { checkFunction, refuse } from "../extend/checks.ts";
import { checkFunctions } from "../internal/check-functions.ts";
import { checkRecord } from "../internal/check-record.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { MapEach } from "./map-each.types.ts";

type ByKey<T> = Record<PropertyKey, T>;

/**
 * Makes a step that converts each field of a tuple or a record with a function of its own.
 *
 * The result is a copy, in which fields with no function pass through. A key that the record does
 * not own is skipped; a tuple with fewer items than there are functions is refused.
 *
 * @example
 * mapEach([Number, (s: string) => s.trim()])(["10", " a "]); // => [10, "a"]
 * mapEach({ age: Number })({ name: "Ada", age: "36" }); // => { name: "Ada", age: 36 }
 */
export const mapEach = ((fns: Callable[] | ByKey<Callable>): Callable => {
  if (typeof fns !== "object" || fns === null || (!Array.isArray(fns) && Symbol.iterator in fns)) {
    refuse("mapEach", "fns", "an array or a record of functions", fns);
  }
  // Frozen copies, because `recipe` hands them to users, who must not change the function.
  return Array.isArray(fns)
    ? mapItems(Object.freeze([...fns]))
    : mapFields(Object.freeze({ ...fns }));
}) as MapEach;

function mapItems(fns: readonly Callable[]): Callable {
  checkFunctions("mapEach", "function", fns);
  const step: Callable = (items) => {
    if (!Array.isArray(items)) return refuse("mapEach", "the value", "an array", items);
    if (items.length < fns.length) {
      refuse("mapEach", "the array's length", `${fns.length} or more`, items.length, RangeError);
    }
    const result: unknown[] = [...items];
    for (const [i, fn] of fns.entries()) result[i] = fn(result[i]);
    return result;
  };
  return withRecipe(step, "mapEach", [fns]);
}

function mapFields(fns: Readonly<ByKey<Callable>>): Callable {
  const entries = Reflect.ownKeys(fns).map((key) => [key, fns[key] as Callable] as const);
  for (const [key, fn] of entries) checkFunction("mapEach", `field "${String(key)}"`, fn);
  const step: Callable = (fields) => {
    checkRecord("mapEach", "the value", fields);
    const result = { ...(fields as ByKey<unknown>) };
    // Only own keys are assigned, so "__proto__" is a key like any other.
    for (const [key, fn] of entries) if (Object.hasOwn(result, key)) result[key] = fn(result[key]);
    return result;
  };
  return withRecipe(step, "mapEach", [fns]);
}
