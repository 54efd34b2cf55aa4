import type { Callable } from "../internal/types.ts";
import { generate } from "./generate.ts";

/**
 * V8 inlines a call only when it knows the number of arguments, so the usual ones are spelt out. A
 * `switch` would add a tenth to the commonest call.
 */
const TEMPLATE = `return function () {
  "use strict";
  const a = arguments;
  if (a.length === 1) return fn.call(this, a[0]);
  if (a.length === 2) return fn.call(this, a[0], a[1]);
  if (a.length === 0) return fn.call(this);
  if (a.length === 3) return fn.call(this, a[0], a[1], a[2]);
  if (a.length === 4) return fn.call(this, a[0], a[1], a[2], a[3]);
  return fn.apply(this, a);
}`;

/**
 * A new function that only calls `fn`. In code that nothing else shares, `fn` is a constant, and so
 * is all that its closures hold: V8 inlines the whole tree of them, whatever combinators built it.
 */
export function specialise(fn: Callable): Callable {
  return (
    generate<(fn: Callable) => Callable>("fn", TEMPLATE)?.(fn) ??
    function (...args) {
      return fn.apply(this, args);
    }
  );
}
