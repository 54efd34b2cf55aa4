import { smallIntegers } from "../../harness/inputs.ts";
import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";

type Step = (x: number) => number;

const variants: [Step, Step, Step, Step, Step][] = [
  [(x) => x + 1, (x) => x * 3, (x) => x - 7, (x) => x ^ 5, (x) => x >> 1],
  [(x) => x + 2, (x) => x * 5, (x) => x - 1, (x) => x | 8, (x) => x % 97],
  [(x) => x * x, (x) => x + 9, (x) => x >> 2, (x) => x - 4, (x) => x & 255],
  [(x) => x / 4, (x) => x + 0.5, (x) => x * 1.5, (x) => x - 2, (x) => Math.floor(x)],
  [(x) => 500 - x, (x) => Math.abs(x), (x) => x + 3, (x) => x * 7, (x) => x % 11],
  [(x) => x << 1, (x) => x ^ 9, (x) => x + 6, (x) => Math.min(x, 900), (x) => x - 8],
  [(x) => x + 4, (x) => Math.sqrt(x), (x) => x * 10, (x) => Math.round(x), (x) => x | 1],
];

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
