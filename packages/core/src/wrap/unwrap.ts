import { checkFunction } from "../extend/checks.ts";
import type { AnyFunction } from "../internal/types.ts";
import { recordOf } from "../recipe/record.ts";
import type { Unwrapped } from "./wrap.types.ts";

/**
 * The function inside all the layers of `wrap`, `decorator` and `trace`, or `fn` if it has none.
 *
 * To take off one layer, or one of another kind, read `recipe(fn).args[0]`.
 *
 * @example
 * unwrap(wrap(Math.abs, (inner, x) => -inner(x))); // => Math.abs
 */
export function unwrap<F extends AnyFunction>(fn: F): Unwrapped<F>;
export function unwrap(fn: unknown): unknown {
  checkFunction("unwrap", "fn", fn);
  let inner = fn;
  let record = recordOf(inner);
  while (record?.op === "wrap" || record?.op === "trace") {
    inner = record.args[0];
    record = recordOf(inner);
  }
  return inner;
}
