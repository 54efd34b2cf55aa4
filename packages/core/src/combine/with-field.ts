import { checkFunction, refuse } from "../extend/checks.ts";
import { checkRecord } from "../internal/check-record.ts";
import type { Simplify, Step } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { InContext } from "./internal/types.ts";

/** Each member of `T` with a field set. If the key is a union, only one of its keys is set. */
type WithField<T, K extends PropertyKey, V> = T extends unknown
  ? K extends unknown
    ? Simplify<{ [Key in keyof T as Key extends K ? never : Key]: T[Key] } & Record<K, V>>
    : never
  : never;

/**
 * Makes a step that copies a record and sets one field to what `fn` returns for that record.
 *
 * It names an intermediate value for the steps that follow. The copy is shallow, of own keys.
 *
 * @example
 * pipe({ w: 2, h: 3 }, withField("area", ({ w, h }) => w * h)); // => { w: 2, h: 3, area: 6 }
 */
export function withField<T, K extends PropertyKey, V>(
  key: K,
  fn: ((record: NoInfer<T>) => V) & InContext<T>,
): (record: T) => WithField<T, K, V>;
// This overload infers `V` only if the type of `fn`'s parameter does not come from context.
export function withField<T, K extends PropertyKey, V>(
  key: K,
  fn: ((record: T) => V) & InContext<V>,
): <U extends T & object>(record: U) => WithField<U, K, V>;
// After a generic step of a flow, `T` is known but `InContext` cannot tell.
export function withField<T, K extends PropertyKey, V>(
  key: K,
  fn: (record: NoInfer<T>) => V,
): (record: T) => WithField<T, K, V>;
export function withField<T, K extends PropertyKey, V>(
  key: K,
  fn: (record: T) => V,
): <U extends T & object>(record: U) => WithField<U, K, V>;
export function withField(key: PropertyKey, fn: Step<object, unknown>): Step<object, unknown> {
  if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") {
    refuse("withField", "key", "a string, a number or a symbol", key);
  }
  checkFunction("withField", "fn", fn);
  const step = (record: object): object => {
    checkRecord("withField", "the value", record);
    return { ...record, [key]: fn(record) };
  };
  return withRecipe(step, "withField", [key, fn]);
}
