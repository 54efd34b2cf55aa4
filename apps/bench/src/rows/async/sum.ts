import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { numbersBelow } from "../iter/data/numbers.ts";
import { add, type Steps, variants } from "../iter/sum/job.ts";

export default row<Steps, number, Promise<number>>({
  name: "async-sum",
  title: "map, filter, map, sum with sync callbacks over 1,000 async items",
  baseline: "for await",
  targets: [{ meter: time, ratio: 1.5 }],
  variants,
  inputs: () => [1000],
  byHand: {
    "for await": (steps) => {
      const { f, keep, g } = steps();
      return async (count) => {
        let total = 0;
        for await (const x of numbersBelow(count)) {
          const mapped = f(x);
          if (keep(mapped)) total += g(mapped);
        }
        return total;
      };
    },
  },
  millrace: async (steps) => {
    const { pipe } = await import("@millrace/core");
    const { map, filter, sum } = await import("@millrace/iter/async");
    const { f, keep, g } = steps();
    return (count) => pipe(numbersBelow(count), map(f), filter(keep), map(g), sum());
  },
  peers: {
    fxts: async (steps) => {
      const { map, filter, sum } = await import("@fxts/core");
      const { f, keep, g } = steps();
      return (count) => sum(map(g, filter(keep, map(f, numbersBelow(count)))));
    },
    "iter-tools": async (steps) => {
      const { asyncMap, asyncFilter, asyncReduce } = await import("iter-tools");
      const { f, keep, g } = steps();
      return (count) =>
        asyncReduce(0, add, asyncMap(g, asyncFilter(keep, asyncMap(f, numbersBelow(count)))));
    },
    "Node streams": async (steps) => {
      const { Readable } = await import("node:stream");
      const { f, keep, g } = steps();
      return (count) =>
        Readable.from(numbersBelow(count)).map(f).filter(keep).map(g).reduce(add, 0);
    },
  },
});
