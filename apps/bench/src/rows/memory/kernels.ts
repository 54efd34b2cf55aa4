import { list } from "../../harness/inputs.ts";
import { MILLRACE, row } from "../../harness/row.ts";
import { peakOver, probe } from "../../meters/peak.ts";

type Step = (x: number) => number;

/** The cache knows a callback by its text. Five stages of these ten make 100,000 pipelines. */
const STEPS: Step[] = [
  (x) => x + 1,
  (x) => x - 2,
  (x) => x * 3,
  (x) => x ^ 4,
  (x) => x | 5,
  (x) => x >> 1,
  (x) => x % 701,
  (x) => x & 255,
  (x) => Math.abs(x),
  (x) => Math.min(x, 900),
];

/** One pipeline in this many gets an input that is long enough to be compiled for at once. */
const HOT_EVERY = 7;

/** Counts the functions that are made from text from now on. */
function watchCompiler(): { compiled: number } {
  const tally = { compiled: 0 };
  globalThis.Function = new Proxy(Function, {
    apply(target, self, texts): unknown {
      tally.compiled++;
      return Reflect.apply(target, self, texts);
    },
  });
  return tally;
}

export default row({
  name: "memory-kernels",
  title: "Distinct pipelines, one in seven of them compiled",
  baseline: MILLRACE,
  targets: [1e4, 1e5].map((count) => ({ meter: peakOver(count, "pipelines"), figure: 10e6 })),
  variants: [undefined],
  // Nobody else takes part, so there are no answers to compare.
  inputs: (): number[] => [],
  millrace: async () => {
    const { pipe } = await import("@millrace/core");
    const { map, find } = await import("@millrace/iter");
    const [short, long] = [list(100, Number), list(50_000, Number)];
    const tally = watchCompiler();

    return (count) => {
      tally.compiled = 0;
      for (let n = 0; n < count; n++) {
        // A digit is always an index of STEPS.
        const at = (place: number) => map(STEPS[Math.floor(n / place) % 10] as Step);
        const items = n % HOT_EVERY === 0 ? long : short;
        // Stopping at the first item keeps the row quick, and the cache has done its work by then.
        pipe(items, at(1), at(10), at(100), at(1e3), at(1e4), find(Number.isFinite));
        if (n % 500 === 499) probe();
      }
      // A cache that was never filled would look bounded too.
      if (tally.compiled < count / 10) {
        throw new Error(`only ${tally.compiled} of ${count} pipelines were compiled`);
      }
    };
  },
});
