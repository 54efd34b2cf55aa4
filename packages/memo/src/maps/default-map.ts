import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { enter, leave } from "../internal/running.ts";

/** A `Map` in which reading a missing key creates its value. */
export interface DefaultMap<K, V> extends Map<K, V> {
  /** The key's value, which is made and stored first if there is none. */
  get(key: K): V;
}

/**
 * Makes a `Map` whose `get` stores and returns `make(key)` for a key that is missing.
 *
 * Only `get` creates entries: use `has` to look without adding. If `make` throws, nothing is stored.
 * Whatever it returns stays until it is deleted, even a promise that rejects.
 *
 * @example
 * const byLength = defaultMap((length: number): string[] => []);
 * byLength.get(2).push("to", "be");
 * [...byLength]; // => [[2, ["to", "be"]]]
 */
export function defaultMap<K, V>(make: (key: K) => V): DefaultMap<K, V> {
  warnOfOptions("defaultMap", arguments[1]);
  checkFunction("defaultMap", "make", make);
  const map = new Map<K, V>();

  function get(key: K): V | undefined {
    const found: V | undefined = Map.prototype.get.call(map, key);
    return found !== undefined || map.has(key) ? found : create(key);
  }

  function create(key: K): V {
    const depth = enter("defaultMap", { owner: map, keys: [key], fn: make, args: [key] });
    try {
      const value = make(key);
      map.set(key, value);
      return value;
    } finally {
      leave(depth);
    }
  }

  // Not a subclass, so that it prints, compares and serves as a `byValue` key like any other Map.
  Object.defineProperty(map, "get", { value: get, writable: true, configurable: true });
  // `get` now gives `undefined` only where that is a `V`.
  return map as DefaultMap<K, V>;
}
