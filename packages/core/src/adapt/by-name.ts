import { checkKeys } from "../bind/internal/check-keys.ts";
import { checkFunction, refuse } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { KeysFor, Named, ValuesAt, WithOthers } from "./by-name.types.ts";

/**
 * Makes a function of many arguments take one record, from which it gets the values at `keys`.
 *
 * Other keys and further arguments are ignored, and a missing key gives `undefined`.
 *
 * @example
 * byName(Math.pow, "base", "exponent")({ exponent: 3, base: 5, note: "" }); // => 125
 */
export function byName<T, R, const Keys extends readonly (keyof T)[]>(
  fn: (...args: NoInfer<ValuesAt<T, Keys>>) => R,
  ...keys: Keys
): (values: T) => R;
export function byName<P extends unknown[], R, const Keys extends KeysFor<P>>(
  fn: (...args: P) => R,
  ...keys: Keys
): (values: WithOthers<Named<P, Keys>>) => R;
export function byName(fn: Callable, ...keys: PropertyKey[]): Callable {
  checkFunction("byName", "fn", fn);
  checkKeys("byName", keys);
  const readers = keys.map(reader);
  const call: Callable = function (values) {
    if (typeof values !== "object" || values === null) {
      refuse("byName", "the call's argument", "a record", values);
    }
    return fn.apply(
      this,
      readers.map((read) => read(values)),
    );
  };
  return withRecipe(call, "byName", [fn, ...keys]);
}

/** A class's getter is a field, but what every object inherits, such as `constructor`, is not. */
function reader(key: PropertyKey): (values: object) => unknown {
  return key in Object.prototype
    ? (values) => (Object.hasOwn(values, key) ? Reflect.get(values, key) : undefined)
    : (values) => (values as Record<PropertyKey, unknown>)[key];
}
