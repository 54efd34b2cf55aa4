import type { Callable } from "../../internal/types.ts";
import { current, isLate } from "../late.ts";
import { _ } from "../placeholder.ts";

/** The most slots for which `bindSlots` has a closure of its own. */
const SHORT = 4;

/**
 * Which slots hold a value, as binary digits read from the right: `0b101` is value, hole, value.
 * Anything long or late gives -1.
 */
function patternOf(call: readonly unknown[]): number {
  if (call.length - 1 > SHORT) return -1;
  let pattern = 0;
  for (let i = 1; i < call.length; i++) {
    if (isLate(call[i])) return -1;
    // Asking the type first spares V8 a comparison that must allow for strings and big integers.
    if (typeof call[i] !== "symbol" || call[i] !== _) pattern |= 1 << (i - 1);
  }
  return pattern;
}

/**
 * A new function that fills the holes with its arguments, and passes the others on after them.
 * `call` is a function followed by its slots: the recipe's own list, which saves a copy.
 * The common patterns have a closure each, which V8 inlines like one written by hand.
 */
// biome-ignore format: one line for each pattern reads as a table
export function bindSlots(call: readonly unknown[]): Callable {
  const fn = call[0] as Callable, a = call[1], b = call[2], c = call[3], d = call[4];
  switch (patternOf(call)) {
    case 0b0001: return function (...rest) { return fn.call(this, a, ...rest); };
    case 0b0010: return function (x, ...rest) { return fn.call(this, x, b, ...rest); };
    case 0b0011: return function (...rest) { return fn.call(this, a, b, ...rest); };
    case 0b0100: return function (x, y, ...rest) { return fn.call(this, x, y, c, ...rest); };
    case 0b0101: return function (y, ...rest) { return fn.call(this, a, y, c, ...rest); };
    case 0b0110: return function (x, ...rest) { return fn.call(this, x, b, c, ...rest); };
    case 0b0111: return function (...rest) { return fn.call(this, a, b, c, ...rest); };
    case 0b1110: return function (x, ...rest) { return fn.call(this, x, b, c, d, ...rest); };
    case 0b1111: return function (...rest) { return fn.call(this, a, b, c, d, ...rest); };
    default: return bindAny(fn, call.slice(1));
  }
}

function bindAny(fn: Callable, slots: readonly unknown[]): Callable {
  // Holes at the end are no different from arguments that follow the slots.
  const used = slots.findLastIndex((slot) => slot !== _) + 1;
  return function (...given) {
    const args: unknown[] = [];
    let next = 0;
    for (let i = 0; i < used; i++) args.push(slots[i] === _ ? given[next++] : current(slots[i]));
    while (next < given.length) args.push(given[next++]);
    return fn.apply(this, args);
  };
}
