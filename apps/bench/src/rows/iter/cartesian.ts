import { FASTEST_PEER, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { type Axes, byHand, inputs, type Job, nesting } from "./product/job.ts";

type Cell = readonly [number, number, number];

const scores: Job<Cell>["score"][] = [
  (t) => t[0] * t[1] + t[2],
  ([a, b, c]) => a - b * c,
  ([a, b]) => a / 4 + b,
  (t) => t[0] ^ t[2],
  (t) => Math.max(...t),
  ([a, b, c]) => (a + b + c) % 7,
  (t) => (t[1] > 15 ? t[2] : 0),
];

export default row<Job<Cell>, Axes, number>({
  name: "cartesian",
  title: "cartesian of 10 × 10 × 10 tuples, map, sum",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants: scores.map((score) => ({ cell: (x, y, z) => [x, y, z], score })),
  inputs,
  byHand: byHand<Cell>(),
  millrace: async ({ score }) => {
    const { pipe } = await import("@millrace/core");
    const { cartesian, map, sum } = await import("@millrace/iter");
    return ([xs, ys, zs]) => pipe(cartesian(xs, ys, zs), map(score), sum());
  },
  peers: {
    ...nesting<Cell>(),
    "es-toolkit": async ({ score }) => {
      const { cartesianProduct, sumBy } = await import("es-toolkit");
      return ([xs, ys, zs]) => sumBy(cartesianProduct(xs, ys, zs), score);
    },
  },
});
