import type { Callable } from "../../internal/types.ts";

const WIDTH = 8;

type Row = readonly [
  Callable,
  Callable,
  Callable,
  Callable,
  Callable,
  Callable,
  Callable,
  Callable,
];

/**
 * A new function that calls the steps in order. V8 inlines calls to constants, but not calls in a
 * loop over a list, so each length has a closure of its own.
 */
// biome-ignore format: one line for each length reads as a table
export function link(steps: readonly Callable[]): Callable {
  // Each case reads only as many as there are.
  const [a, b, c, d, e, f, g, h] = steps as Row;
  switch (steps.length) {
    case 0: return (value) => value;
    case 1: return function (...args) { return Reflect.apply(a, this, args); };
    case 2: return function (...args) { return b(Reflect.apply(a, this, args)); };
    case 3: return function (...args) { return c(b(Reflect.apply(a, this, args))); };
    case 4: return function (...args) { return d(c(b(Reflect.apply(a, this, args)))); };
    case 5: return function (...args) { return e(d(c(b(Reflect.apply(a, this, args))))); };
    case 6: return function (...args) { return f(e(d(c(b(Reflect.apply(a, this, args)))))); };
    case 7: return function (...args) { return g(f(e(d(c(b(Reflect.apply(a, this, args))))))); };
    case 8: return function (...args) { return h(g(f(e(d(c(b(Reflect.apply(a, this, args)))))))); };
    default: return link(linkGroups(steps));
  }
}

/** Longer flows are a tree of short ones, so a million steps take seven frames of the stack. */
function linkGroups(steps: readonly Callable[]): Callable[] {
  const groups: Callable[] = [];
  for (let i = 0; i < steps.length; i += WIDTH) groups.push(link(steps.slice(i, i + WIDTH)));
  return groups;
}
