import { FASTEST_PEER, row } from "../../harness/row.ts";
import { source } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { iter } from "./job/imports.ts";
import { type Axes, byHand, inputs, type Job, peers, variants } from "./product/job.ts";

export default row<Job, Axes, number>({
  name: "grid",
  title: "grid of 10 × 10 × 10 records, map, sum",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs,
  byHand,
  millrace: source(
    iter("grid", "map", "sum"),
    ({ names: [x, y, z], score }) => `([xs, ys, zs]) =>
      pipe(grid({ ${x}: xs, ${y}: ys, ${z}: zs }), map(({ ${x}, ${y}, ${z} }) => ${score}), sum())`,
  ),
  peers,
});
