import { FASTEST_PEER, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { type Axes, byHand, inputs, type Job, nesting } from "./product/job.ts";

type Cell<T = number> = Record<"a" | "b" | "c", T>;

/** `cell` names the axes as well as their values. Its order varies, as the grids of a program do. */
interface GridJob extends Job<Cell> {
  readonly cell: <T>(x: T, y: T, z: T) => Cell<T>;
}

const variants: GridJob[] = [
  { cell: (a, b, c) => ({ a, b, c }), score: ({ a, b, c }) => a * b + c },
  { cell: (a, c, b) => ({ a, c, b }), score: ({ a, b, c }) => a - b * c },
  { cell: (b, a, c) => ({ b, a, c }), score: ({ a, b }) => a / 4 + b },
  { cell: (b, c, a) => ({ b, c, a }), score: ({ a, c }) => a ^ c },
  { cell: (c, a, b) => ({ c, a, b }), score: ({ a, b, c }) => Math.max(a, b, c) },
  { cell: (c, b, a) => ({ c, b, a }), score: ({ a, b, c }) => (a + b + c) % 7 },
  { cell: (x, y, z) => ({ a: x, b: y, c: z }), score: ({ b, c }) => (b > 15 ? c : 0) },
];

export default row<GridJob, Axes, number>({
  name: "grid",
  title: "grid of 10 × 10 × 10 records, map, sum",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs,
  byHand: byHand<Cell>(),
  millrace: async ({ cell, score }) => {
    const { pipe } = await import("@millrace/core");
    const { grid, map, sum } = await import("@millrace/iter");
    return ([xs, ys, zs]) => pipe(grid(cell(xs, ys, zs)), map(score), sum());
  },
  peers: {
    ...nesting<Cell>(),
    "es-toolkit": async ({ cell, score }) => {
      const { cartesianProduct, sumBy } = await import("es-toolkit");
      return ([xs, ys, zs]) =>
        sumBy(cartesianProduct(xs, ys, zs), (each) => score(cell(each[0], each[1], each[2])));
    },
  },
});
