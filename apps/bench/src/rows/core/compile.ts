import { smallIntegers } from "../../harness/inputs.ts";
import { type Contender, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { type Five, type Step, variants } from "./steps/five.ts";

/** Stands for a router or an event loop: one call site that has seen many functions. */
const dispatch = (handlers: readonly Step[], which: number, x: number): number =>
  (handlers[which] as Step)(x);

/** Joins every set of steps, calls them all from one site, and then keeps to the chosen one. */
const fromSharedSite =
  (load: () => Promise<(steps: Five, position: number) => Step>): Contender<Five, number, number> =>
  async (chosen) => {
    const handlers = variants.map(await load());
    for (let x = 0; x < 20_000; x++) dispatch(handlers, x % handlers.length, x % 1000);
    const which = variants.indexOf(chosen);
    return (x) => dispatch(handlers, which, x);
  };

/** The sets of steps, each written out as one function. */
const writtenOut: Step[] = [
  (x) => (((x + 1) * 3 - 7) ^ 5) >> 1,
  (x) => (((x + 2) * 5 - 1) | 8) % 97,
  (x) => (((x * x + 9) >> 2) - 4) & 255,
  (x) => Math.floor((x / 4 + 0.5) * 1.5 - 2),
  (x) => ((Math.abs(500 - x) + 3) * 7) % 11,
  (x) => Math.min(((x << 1) ^ 9) + 6, 900) - 8,
  (x) => Math.round(Math.sqrt(x + 4) * 10) | 1,
];

export default row({
  name: "flow-compiled",
  title: "Call a flow of 5 after `compile`, from a call site that many functions share",
  baseline: "hand-written function",
  targets: [{ meter: time, ratio: 1.2 }],
  variants,
  inputs: smallIntegers,
  byHand: {
    "hand-written function": fromSharedSite(async () => (_steps, i) => writtenOut[i] as Step),
  },
  millrace: fromSharedSite(async () => {
    const { compile, flow } = await import("@millrace/core");
    return (steps) => compile(flow(...steps));
  }),
  peers: {
    effect: fromSharedSite(async () => {
      const { flow } = await import("effect/Function");
      return (steps) => flow(...steps);
    }),
    lodash: fromSharedSite(async () => {
      const { flow } = (await import("lodash")).default;
      return (steps) => flow(...steps);
    }),
  },
});
