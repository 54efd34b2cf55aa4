import { checkFunction } from "../extend/checks.ts";
import { checkKeys } from "./internal/check-keys.ts";
import { listOf } from "./internal/list-of.ts";

/**
 * Makes a record with `make(key)` under each key: one function for each, with its own value.
 *
 * `make` runs at once, in order, once for each distinct key, and gets the key alone.
 *
 * @example
 * const add = family([3, 5, 9], (n) => (x: number) => x + n);
 * add[5](1); // => 6
 */
export function family<const K extends PropertyKey, V>(
  keys: Iterable<K> & object,
  make: (key: K) => V,
): Record<K, V> {
  const list = listOf("family", "keys", keys);
  checkKeys("family", list);
  checkFunction("family", "make", make);
  // `fromEntries` defines "__proto__" like any other key, but its type forgets which keys it got.
  return Object.fromEntries(Array.from(new Set(list), (key) => [key, make(key)])) as Record<K, V>;
}
