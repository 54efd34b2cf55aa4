import { checkFunction, checkWholeNumber } from "../extend/checks.ts";
import { checkRecord } from "../internal/check-record.ts";
import type { Callable } from "../internal/types.ts";
import { recordOf, withRecipe } from "../recipe/record.ts";
import { type Fields, overlay } from "./internal/overlay.ts";
import { current } from "./late.ts";
import type { BoundValues, NamedParameters, RecordAt } from "./partial-named.types.ts";
import { _ } from "./placeholder.ts";

/**
 * Fixes some keys of a record parameter: the first, unless `position` says otherwise.
 *
 * The call's keys win, unless they are `undefined`. The function gets a new record each time, with
 * the own keys of both. A value may be `late`. Nested calls for one position are one layer.
 *
 * @example
 * const power = ({ base, exponent }: { base: number; exponent: number }) => base ** exponent;
 * const cube = partialNamed(power, { exponent: 3 });
 * cube({ base: 5 }); // => 125
 * cube({ base: 5, exponent: 2 }); // => 25
 */
export function partialNamed<
  P extends unknown[],
  R,
  K extends keyof RecordAt<P, N>,
  N extends number = 0,
>(
  fn: (...args: P) => R,
  values: BoundValues<RecordAt<P, NoInfer<N>>, K>,
  position?: N,
): (...args: NamedParameters<P, N, K>) => R;
export function partialNamed(fn: Callable, values: Fields, position = 0): Callable {
  checkFunction("partialNamed", "fn", fn);
  checkRecord("partialNamed", "values", values);
  checkWholeNumber("partialNamed", "position", position);
  const inner = recordOf(fn);
  return inner?.op === "partialNamed" && (inner.args[2] ?? 0) === position
    ? bindNamed(inner.args[0] as Callable, overlay(inner.args[1] as Fields, values), position)
    : bindNamed(fn, overlay({}, values), position);
}

function bindNamed(fn: Callable, bound: Fields, position: number): Callable {
  const keys = Reflect.ownKeys(bound);
  const call: Callable = function (...args) {
    const given = args[position] ?? {};
    checkRecord("partialNamed", "the call's argument", given);
    const values: Fields = { ...bound, ...given };
    for (const key of keys) {
      const value = values[key];
      if (value === undefined || value === _ || value === bound[key]) {
        values[key] = current(bound[key]);
      }
    }
    args[position] = values;
    return fn.apply(this, args);
  };
  // Frozen, because `recipe` hands this same object to users, who must not change the function.
  Object.freeze(bound);
  return withRecipe(call, "partialNamed", position === 0 ? [fn, bound] : [fn, bound, position]);
}
