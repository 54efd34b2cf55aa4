import type { Callable } from "../../internal/types.ts";

/** A new function that calls the steps in order, and awaits each result. */
export function linkAsync(steps: readonly Callable[]): Callable {
  const [first, ...later] = steps;
  return async function (...args) {
    let result = await (first ? Reflect.apply(first, this, args) : args[0]);
    for (const step of later) result = await step(result);
    return result;
  };
}
