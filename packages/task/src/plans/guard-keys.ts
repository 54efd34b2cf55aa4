import { withRecipe } from "@millrace/core/extend";

type Callable = (...args: unknown[]) => unknown;

/** The inherited keys that lead from any value to `Function`, or to a prototype. */
const REFLECTIVE = /^(constructor|prototype|__proto__|__(define|lookup)[GS]etter__)$/;

/**
 * Wraps a builder whose functions read keys of their argument, so that a plan cannot use it to reach
 * `Function` and run text as code. Such a key still works as a record's own field.
 */
export function guardKeys(
  op: string,
  builder: Callable,
  keysOf: (args: unknown[]) => unknown[],
): Callable {
  return (...args) => {
    const built = builder(...args) as Callable;
    const risky = keysOf(args)
      .map(String)
      .filter((key) => REFLECTIVE.test(key));
    if (risky.length === 0) return built;

    function guarded(this: unknown, target: unknown, ...rest: unknown[]): unknown {
      const isField = (key: string): boolean =>
        Object.prototype.propertyIsEnumerable.call(target ?? {}, key);
      const inherited = risky.find((key) => !isField(key));
      if (inherited === undefined) return built.call(this, target, ...rest);
      throw new TypeError(
        `${op}: in a plan, the key "${inherited}" must be a field of the value itself`,
      );
    }
    return withRecipe(guarded, op, args);
  };
}
