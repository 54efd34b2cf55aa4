import { checkFunction, withRecipe } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { SortKey } from "../internal/order.ts";

const DESCENDING: unique symbol = /* @__PURE__ */ Symbol.for("millrace.descending.1");

/** A key that `sortBy` orders from greatest to least. */
export interface Descending {
  /** Tells it from any other object. */
  readonly brand: typeof DESCENDING;
  /** The key whose order is reversed. */
  readonly key: SortKey | Descending;
}

/**
 * Turns one of `sortBy`'s keys round, so that the greatest goes first.
 *
 * Ties keep their order, and missing keys still go last. Only `sortBy` takes such a key.
 *
 * @example
 * pipe(["a", "c", "b"], sortBy(desc((letter) => letter)), toArray()); // => ["c", "b", "a"]
 */
export function desc<T>(key: (item: T) => SortKey | Descending): (item: T) => Descending {
  warnOfOptions("desc", arguments[1]);
  checkFunction("desc", "key", key);
  // The mark is on the result, not the function, so that it outlasts `memoize`, `flow` and `wrap`.
  return withRecipe((item: T): Descending => ({ brand: DESCENDING, key: key(item) }), "desc", [
    key,
  ]);
}

export function isDescending(key: SortKey | Descending): key is Descending {
  return typeof key === "object" && (key as Descending | null)?.brand === DESCENDING;
}
