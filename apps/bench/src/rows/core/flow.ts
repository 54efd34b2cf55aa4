import { smallIntegers } from "../../harness/inputs.ts";
import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { variants } from "./steps/five.ts";

export default row({
  name: "flow-call",
  title: "Call a flow of 5",
  baseline: "nested calls",
  targets: [{ meter: time, ratio: 1.1 }],
  variants,
  inputs: smallIntegers,
  byHand: {
    "nested calls":
      ([a, b, c, d, e]) =>
      (x) =>
        e(d(c(b(a(x))))),
  },
  millrace: async (steps) => (await import("@millrace/core")).flow(...steps),
  peers: {
    effect: async (steps) => (await import("effect/Function")).flow(...steps),
    "es-toolkit": async (steps) => (await import("es-toolkit/function")).flow(...steps),
    lodash: async (steps) => (await import("lodash")).default.flow(...steps),
    ramda: async (steps) => (await import("ramda")).pipe(...steps),
    remeda: async (steps) => (await import("remeda")).piped(...steps),
  },
});
