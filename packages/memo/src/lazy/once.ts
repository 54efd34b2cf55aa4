import { checkFunction, withRecipe } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { Cell } from "../internal/cell.ts";
import type { AnyFunction } from "../internal/values.ts";

/**
 * Makes a function that runs on its first call, and gives that result to every later one.
 *
 * Only the first call's arguments and `this` are used, and they are not kept. A throw or a rejected
 * promise does not count: the next call tries again. A call from inside the first one throws.
 *
 * @example
 * const open = once((name: string) => ({ name }));
 * open("first").name; // => "first"
 * open("second").name; // => "first"
 */
export function once<F extends AnyFunction>(fn: F): F {
  warnOfOptions("once", arguments[1]);
  checkFunction("once", "fn", fn);
  const cell = new Cell("once");
  function run(this: unknown, ...args: unknown[]): unknown {
    return cell.filled ? cell.result : cell.fill(fn, this, args);
  }
  Object.defineProperties(run, { name: { value: fn.name }, length: { value: fn.length } });
  const built: AnyFunction = withRecipe(run, "once", [fn]);
  // It takes the arguments of `fn`, and gives a result of `fn`.
  return built as F;
}
