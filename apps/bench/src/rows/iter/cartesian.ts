import { FASTEST_PEER, row } from "../../harness/row.ts";
import { source } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { iter } from "./job/imports.ts";
import { type Axes, byHand, inputs, type Job, peers, variants } from "./product/job.ts";

export default row<Job, Axes, number>({
  name: "cartesian",
  title: "cartesian of 10 × 10 × 10 tuples, map, sum",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs,
  byHand,
  millrace: source(
    iter("cartesian", "map", "sum"),
    ({ names, score }) =>
      `([xs, ys, zs]) => pipe(cartesian(xs, ys, zs), map(([${names}]) => ${score}), sum())`,
  ),
  peers,
});
