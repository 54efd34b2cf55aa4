import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";

interface Job {
  readonly length: number;
  readonly measure: (samples: Float64Array) => unknown;
}

// Only the measured job is large: the baseline takes a second for each call on it.
const variants: Job[] = [
  { length: 2_000_000, measure: (samples) => samples.reduce((sum, x) => sum + x, 0) },
  { length: 10, measure: (samples) => samples.length },
  { length: 100, measure: (samples) => samples.at(-1) },
  { length: 1000, measure: (samples) => Math.max(...samples) },
  { length: 3000, measure: (samples) => samples.some((x) => x < 0) },
  { length: 5000, measure: (samples) => ({ first: samples[0] }) },
  { length: 7000, measure: (samples) => [samples.indexOf(0)] },
];

/** Fills the cache, and gives a call that hits it with an equal copy. */
function hitOf(cached: Job["measure"], length: number): () => unknown {
  const samples = Float64Array.from({ length }, (_, i) => Math.sin(i));
  cached(samples.slice());
  return () => cached(samples);
}

export default row<Job, undefined, unknown>({
  name: "memoize-by-value-large",
  title: "`byValue` hit on a 16 MB array",
  baseline: "joined bytes and a Map",
  targets: [{ meter: time, ratio: 0.2 }],
  variants,
  inputs: () => [undefined],
  byHand: {
    // This is also how version 0.1.0 made its key.
    "joined bytes and a Map": ({ length, measure }) => {
      const cache = new Map<string, unknown>();
      return hitOf((samples) => {
        const key = new Uint8Array(samples.buffer).join();
        const hit = cache.get(key);
        if (hit !== undefined) return hit;
        const value = measure(samples);
        cache.set(key, value);
        return value;
      }, length);
    },
  },
  millrace: async ({ length, measure }) => {
    const { byValue, memoize } = await import("@millrace/memo");
    return hitOf(memoize(measure, { key: byValue }), length);
  },
});
