import { checkFunction } from "../extend/checks.ts";
import { checkRecord } from "../internal/check-record.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { CoversRequired, CurriedNamed } from "./curry-named.types.ts";
import { checkKeys } from "./internal/check-keys.ts";
import { listOf } from "./internal/list-of.ts";
import type { Fields } from "./internal/overlay.ts";
import { partialNamed } from "./partial-named.ts";
import { _ } from "./placeholder.ts";

/**
 * Lets a function take its record a few keys at a time. It runs once it has all of `keys`.
 *
 * Other keys are passed on too. A later value overrides an earlier one unless it is `undefined`,
 * though as in `curry`, `undefined` counts as given. `this` comes from the last call.
 *
 * @example
 * const power = ({ base, exponent }: { base: number; exponent: number }) => base ** exponent;
 * const cube = curryNamed(power, ["base", "exponent"])({ exponent: 3 });
 * cube({ base: 5 }); // => 125
 * cube({ base: 5, exponent: 2 }); // => 25
 */
export function curryNamed<O extends object, R, K extends keyof O = never>(
  fn: (values: O) => R,
  keys: readonly K[] & CoversRequired<O, NoInfer<K>>,
): CurriedNamed<O, K, R>;
export function curryNamed(fn: Callable, keys: readonly PropertyKey[]): unknown {
  checkFunction("curryNamed", "fn", fn);
  const lacking = listOf("curryNamed", "keys", keys);
  checkKeys("curryNamed", lacking);
  return awaiting(fn, lacking);
}

/** Waits for more keys. Its recipe is `curryNamed` of a `partialNamed`, so a plan can rebuild it. */
function awaiting(fn: Callable, lacking: readonly PropertyKey[]): Callable {
  const stage: Callable = function (values = {}) {
    checkRecord("curryNamed", "the call's argument", values);
    // Only the keys that a spread copies will reach the function, so only they count.
    const given: Fields = { ...(values as Fields) };
    const bound = partialNamed<[Fields], unknown, PropertyKey>(fn, given) as Callable;
    const left = lacking.filter((key) => !Object.hasOwn(given, key) || given[key] === _);
    return left.length === 0 ? bound.call(this) : awaiting(bound, left);
  };
  return withRecipe(stage, "curryNamed", [fn, Object.freeze(lacking)]);
}
