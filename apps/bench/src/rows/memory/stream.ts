import { list } from "../../harness/inputs.ts";
import { MILLRACE, row } from "../../harness/row.ts";
import { peakOver, probe } from "../../meters/peak.ts";
import { numbersBelow } from "../iter/data/numbers.ts";

interface Reading {
  readonly id: number;
  readonly value: number;
}

const read = (id: number): Reading => ({ id, value: id % 1000 });
const isValid = ({ value }: Reading): boolean => value % 3 === 0;

function worth({ id, value }: Reading): number {
  if (id % 1_000_000 === 999_999) probe();
  return value;
}

const streaming = {
  baseline: MILLRACE,
  // One limit for both sizes. Keeping a single byte for every ten items would break it.
  targets: [1e6, 1e7].map((count) => ({ meter: peakOver(count, "items"), figure: 1e6 })),
  variants: [undefined],
  inputs: (): number[] => [1e5],
};

export default [
  row({
    ...streaming,
    name: "memory-stream",
    title: "map, filter, map, sum over a range",
    millrace: async () => {
      const { pipe } = await import("@millrace/core");
      const { range, map, filter, sum } = await import("@millrace/iter");
      return (count) => pipe(range(count), map(read), filter(isValid), map(worth), sum());
    },
    peers: {
      "array methods": () => (count) =>
        list(count, read)
          .filter(isValid)
          .reduce((total, reading) => total + worth(reading), 0),
    },
  }),
  row({
    ...streaming,
    name: "memory-stream-async",
    title: "map, filter, map, sum over an async generator",
    millrace: async () => {
      const { pipe } = await import("@millrace/core");
      const { map, filter, sum } = await import("@millrace/iter/async");
      return (count) => pipe(numbersBelow(count), map(read), filter(isValid), map(worth), sum());
    },
  }),
];
