import { setImmediate as nextTurn } from "node:timers/promises";
import { FASTEST_PEER, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { numbersBelow } from "../iter/data/numbers.ts";

type Work = (x: number) => Promise<number>;

const concurrency = 16;

/** Each call waits for a turn of the event loop: the shortest wait that calls can share. */
const variants: Work[] = [
  (x) => nextTurn(x * 2),
  (x) => nextTurn(x + 7),
  async (x) => (await nextTurn(x)) / 4,
  async (x) => x % 101,
  (x) => Promise.resolve(x ^ 21),
  (x) => nextTurn(x).then(Math.sqrt),
  async (x) => (x % 3 === 0 ? nextTurn(x) : 0),
];

async function collect(source: AsyncIterable<number>): Promise<number[]> {
  const results: number[] = [];
  for await (const x of source) results.push(x);
  return results;
}

export default row<Work, number, Promise<number[]>>({
  name: "async-map-16",
  title: "async map over 1,000 async items, 16 at a time, in order",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: () => [1000],
  millrace: async (work) => {
    const { pipe } = await import("@millrace/core");
    const { map, toArray } = await import("@millrace/iter/async");
    return (count) =>
      pipe(numbersBelow(count), map(work, { concurrency, ordered: true }), toArray());
  },
  peers: {
    fxts: async (work) => {
      const { concurrent, map } = await import("@fxts/core");
      return (count) => collect(concurrent(concurrency, map(work, numbersBelow(count))));
    },
    "Node streams": async (work) => {
      const { Readable } = await import("node:stream");
      return (count) => collect(Readable.from(numbersBelow(count)).map(work, { concurrency }));
    },
    "p-map": async (work) => {
      const { default: pMap } = await import("p-map");
      return (count) => pMap(numbersBelow(count), work, { concurrency });
    },
    "p-map (iterable)": async (work) => {
      const { pMapIterable } = await import("p-map");
      return (count) => collect(pMapIterable(numbersBelow(count), work, { concurrency }));
    },
  },
});
