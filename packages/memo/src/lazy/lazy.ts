import { checkFunction, withRecipe } from "@millrace/core/extend";
import { Cell } from "../internal/cell.ts";

/**
 * Puts off a call until its result is first asked for, and then remembers the result.
 *
 * Once the call succeeds, `fn` and `args` are released. After a throw or a rejected promise, the
 * next read tries again. A value that reads itself throws an error that names the cycle.
 *
 * @example
 * const settings = lazy(JSON.parse, '{ "retries": 3 }');
 * settings().retries; // => 3
 * settings() === settings(); // => true
 */
export function lazy<A extends unknown[], R>(fn: (...args: A) => R, ...args: A): () => R {
  checkFunction("lazy", "fn", fn);
  // No closure here may mention `fn` or `args`: it would hold them for as long as `read` lives.
  let work: { fn: (...args: A) => R; args: A } | undefined = { fn, args };
  const cell = new Cell("lazy", undefined, release);

  function read(): R {
    // The cell holds only what `fn` returned.
    return (cell.filled || !work ? cell.result : cell.fill(work.fn, undefined, work.args)) as R;
  }

  function release(): void {
    // The recipe held the call too. It keeps the name, on a function that gives the same result.
    const standIn = Object.defineProperty((): R => read(), "name", { value: work?.fn.name });
    withRecipe(read, "lazy", [standIn]);
    work = undefined;
  }

  return withRecipe(read, "lazy", [fn, ...args]);
}
