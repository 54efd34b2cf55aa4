import { smallIntegers } from "../../harness/inputs.ts";
import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { MAX, variants, withLruCache } from "./unary/job.ts";

// Of the other peers, only memoizee has a bound.
export default row({
  name: "memoize-hit-max",
  title: "`memoize` hit with `max`",
  baseline: "lru-cache",
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: smallIntegers,
  millrace: async (fn) => (await import("@millrace/memo")).memoize(fn, { max: MAX }),
  peers: {
    "lru-cache": withLruCache,
    memoizee: async (fn) => (await import("memoizee")).default(fn, { max: MAX, primitive: true }),
  },
});
