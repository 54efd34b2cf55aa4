import { checkKey } from "../bind/internal/check-keys.ts";
import { refuse } from "../extend/checks.ts";
import { withRecipe } from "../recipe/record.ts";

/** Anything that declares the key, even as optional. For a number, any list will do too. */
type Having<K extends PropertyKey> =
  | { readonly [Key in K]?: unknown }
  | (K extends number ? ArrayLike<unknown> : { readonly [Key in K]: unknown });

/**
 * Makes a function that reads one property, as `value[key]` does. A dot in the key is no path.
 *
 * @example
 * ["a", "abc"].map(prop("length")); // => [1, 3]
 */
export function prop<T, K extends keyof T>(key: K): (value: T) => T[K];
export function prop<K extends PropertyKey>(
  key: K,
): <T extends Having<K>>(value: T) => T[K & keyof T];
export function prop(key: PropertyKey): (value: Record<PropertyKey, unknown>) => unknown {
  checkKey("prop", "key", key);
  const expected = `something with the property ${String(key)}`;
  return withRecipe(
    (value: Record<PropertyKey, unknown>): unknown =>
      (value ?? refuse("prop", "the call's argument", expected, value))[key],
    "prop",
    [key],
  );
}
