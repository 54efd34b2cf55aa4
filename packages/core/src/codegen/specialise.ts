import type { Callable } from "../internal/types.ts";
import { generate } from "./generate.ts";

/**
 * V8 inlines a call only when it knows the number of arguments, so the usual ones are spelt out. A
 * `switch` would add a tenth to the commonest call.
 */
const TEMPLATE = `return function () {
  "use strict";
  const args = arguments;
  if (args.length === 1) return fn.call(this, args[0]);
  if (args.length === 2) return fn.call(this, args[0], args[1]);
  if (args.length === 0) return fn.call(this);
  if (args.length === 3) return fn.call(this, args[0], args[1], args[2]);
  if (args.length === 4) return fn.call(this, args[0], args[1], args[2], args[3]);
  return fn.apply(this, args);
}`;

/**
 * A new function that only calls `fn`. Its code is generated, so no other function shares it. V8 can
 * then treat `fn` and all that it closes over as constants, and inline every function that it calls.
 */
export function specialise(fn: Callable): Callable {
  return (
    generate<(fn: Callable) => Callable>("fn", TEMPLATE)?.(fn) ??
    function (...args) {
      return fn.apply(this, args);
    }
  );
}
