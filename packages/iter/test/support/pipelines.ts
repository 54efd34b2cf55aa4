// Random pipelines over the catalogue, and a way to see all that one does.
import { flow, pipe } from "@millrace/core";
import fc from "fast-check";
import { cartesian, grid, map, range, zip } from "../../src/index.ts";
import { BUFFERING, OPERATORS, TERMINALS } from "./catalogue.ts";
import { watched } from "./paths.ts";

/** Each gives a source and its items. */
const SOURCES = {
  array: (xs) => [xs, xs],
  typed: (xs) => [Float64Array.from(xs), xs],
  set: (xs) => [new Set(xs), [...new Set(xs)]],
  iterable: (xs, log, failAt) => [watched(xs, log, { failAt }), xs],
  range: (xs) => [range(1, 2 * xs.length, 2), xs.map((_, i) => 2 * i + 1)],
  zip: (xs, log, failAt) => [
    map(([a, b]) => a + b)(zip(watched(xs, log, { failAt }), watched(xs, log, { name: "other" }))),
    xs.map((x) => 2 * x),
  ],
  cartesian: (xs) => [
    map(([a, b]) => a + b)(cartesian(range(2), xs)),
    [...xs, ...xs.map((x) => x + 1)],
  ],
  grid: (xs, log, failAt) => {
    const a = Object.assign(watched(xs, log, { failAt }), { length: xs.length });
    return [map(({ a, b }) => a + b)(grid({ a, b: [0, 5] })), xs.flatMap((x) => [x, x + 5])];
  },
};

export const STEPS = { ...OPERATORS, ...BUFFERING };
/** Reads with `for…of`, and leaves once it has the given number of items. */
const loop = (most) => (items) => {
  const seen = [];
  for (const item of items) if (seen.push(item) === most) break;
  return seen;
};
const ENDINGS = {
  ...TERMINALS,
  loop: () => [() => loop(Infinity), (xs) => xs],
  loopAndBreak: (n) => [() => loop(n + 1), (xs) => xs.slice(0, n + 1)],
};
const pick = (table) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(6));
export const pipelines = fc.record({
  source: fc.constantFrom(...Object.keys(SOURCES)),
  items: fc.array(fc.nat(9), { maxLength: 12 }),
  operators: fc.array(pick(STEPS), { maxLength: 5 }),
  terminal: fc.oneof(pick(TERMINALS), fc.tuple(fc.constantFrom("loop", "loopAndBreak"), fc.nat(6))),
});
export const faults = fc.record({ call: fc.nat(20), pull: fc.nat(20) }, { requiredKeys: [] });

/** Each runs a source through steps of the catalogue. */
export const STYLES = {
  inline: (source, steps) => pipe(source, ...steps.map(([make]) => make())),
  flow: (source, steps) => flow(...steps.map(([make]) => make()))(source),
  arrays: (_source, steps, items) => steps.reduce((xs, [, withArrays]) => withArrays(xs), items),
};

/** Runs a pipeline, and tells its outcome and everything that it did to the outside world. */
export function observe({ source, items, operators, terminal }, style, fault = {}) {
  const log = [];
  let calls = 0;
  const entries = [
    ...operators.map(([name, n]) => [STEPS[name], n]),
    [ENDINGS[terminal[0]], terminal[1]],
  ];
  const steps = entries.map(([entry, n], position) => {
    const spy = (fn) =>
      Object.assign(
        (...args) => {
          log.push([position, ...args]);
          if (calls++ === fault.call) throw new Error("callback failed");
          return fn(...args);
        },
        { arity: fn.length },
      );
    return entry(n, spy, log);
  });
  const [iterable, plainItems] = SOURCES[source](items, log, fault.pull);
  try {
    return { result: style(iterable, steps, plainItems), log };
  } catch (error) {
    if (!error.message.endsWith(" failed")) throw error;
    return { error: error.message, log };
  }
}
