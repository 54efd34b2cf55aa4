import { smallIntegers } from "../../harness/inputs.ts";
import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { variants, withLruCache } from "./unary/job.ts";

// remeda has no memoize, and effect's takes only objects.
export default row({
  name: "memoize-hit-1",
  title: "`memoize` hit, 1 argument",
  baseline: "Map",
  targets: [{ meter: time, ratio: 1.3 }],
  variants,
  inputs: smallIntegers,
  byHand: {
    Map: (fn) => {
      const cache = new Map<number, NonNullable<unknown>>();
      return (n) => {
        const hit = cache.get(n);
        if (hit !== undefined) return hit;
        const value = fn(n);
        cache.set(n, value);
        return value;
      };
    },
  },
  millrace: async (fn) => (await import("@millrace/memo")).memoize(fn),
  peers: {
    "es-toolkit": async (fn) => (await import("es-toolkit/function")).memoize(fn),
    "fast-memoize": async (fn) => (await import("fast-memoize")).default(fn),
    "lru-cache": withLruCache,
    memoizee: async (fn) => (await import("memoizee")).default(fn, { primitive: true }),
    lodash: async (fn) => (await import("lodash")).default.memoize(fn),
    // Its types ask for a string, but its cache is an object, which reads a number faster.
    ramda: async (fn) => (await import("ramda")).memoizeWith((n: number) => n as never, fn),
  },
});
