import { checkKey } from "../bind/internal/check-keys.ts";
import { isLate } from "../bind/late.ts";
import { _ } from "../bind/placeholder.ts";
import { refuse } from "../extend/checks.ts";
import { withRecipe } from "../recipe/record.ts";

/**
 * Makes a function that calls a method of its argument, with `args` and no others.
 *
 * The method is looked up at each call, so one that overrides it is honoured. The result of an
 * overloaded method has the type of its last overload.
 *
 * @example
 * [1.234, 5].map(method("toFixed", 1)); // => ["1.2", "5.0"]
 */
export function method<K extends PropertyKey, const Args extends unknown[]>(
  name: K,
  ...args: Args
): <T extends Record<K, (...args: Args) => unknown>>(target: T) => ReturnType<T[K]>;
export function method(name: PropertyKey, ...args: unknown[]): unknown {
  checkKey("method", "name", name);
  const odd = args.findIndex((arg) => arg === _ || isLate(arg));
  if (odd >= 0) {
    throw new TypeError(
      `method: argument ${odd + 1} must be a value, got _ or late; use partial for those`,
    );
  }
  const call = (target: Record<PropertyKey, unknown>): unknown => {
    const found = target?.[name];
    if (typeof found === "function") return Reflect.apply(found, target, args);
    return refuse(
      "method",
      "the call's argument",
      `something with the method ${String(name)}`,
      target,
    );
  };
  return withRecipe(call, "method", [name, ...args]);
}
