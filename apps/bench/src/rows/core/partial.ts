import { smallIntegers } from "../../harness/inputs.ts";
import { row } from "../../harness/row.ts";
import { memory } from "../../meters/memory.ts";
import { time } from "../../meters/time.ts";

/** What is left once two arguments are bound. es-toolkit's types wrongly ask for one more. */
type Last = (c: number) => number;

const variants: ((a: number, b: number, c: number) => number)[] = [
  (a, b, c) => a * c + b,
  (a, b, c) => a + b + c,
  (a, b, c) => (a - b) * c + 1,
  (a, b, c) => Math.max(a, b, c),
  (a, b, c) => (c - a) / b,
  (a, b, c) => (a ^ c) | b,
  (a, b, c) => (c > a ? c : b),
];

// effect has no partial application.
const call = row({
  name: "partial-call",
  title: "Call a partial",
  baseline: "closure",
  targets: [{ meter: time, ratio: 1.1 }],
  variants,
  inputs: smallIntegers,
  byHand: {
    closure: (fn) => (c) => fn(3, 5, c),
  },
  millrace: async (fn) => (await import("@millrace/core")).partial(fn, 3, 5),
  peers: {
    "es-toolkit": async (fn) => (await import("es-toolkit/function")).partial(fn, 3, 5) as Last,
    lodash: async (fn) => (await import("lodash")).default.partial(fn, 3, 5),
    ramda: async (fn) => (await import("ramda")).partial(fn, [3, 5]),
    remeda: async (fn) => (await import("remeda")).partialBind(fn, 3, 5),
  },
});

const create = row({
  name: "partial-create",
  title: "Create a partial",
  baseline: "bind",
  targets: [
    { meter: time, ratio: 3 },
    { meter: memory, figure: 400 },
  ],
  variants,
  inputs: smallIntegers,
  answer: (made: Last) => made(7),
  byHand: {
    bind: (fn) => (a) => fn.bind(undefined, a, 5),
  },
  millrace: async (fn) => {
    const { partial } = await import("@millrace/core");
    return (a) => partial(fn, a, 5);
  },
  peers: {
    "es-toolkit": async (fn) => {
      const { partial } = await import("es-toolkit/function");
      return (a) => partial(fn, a, 5) as Last;
    },
    lodash: async (fn) => {
      const { partial } = (await import("lodash")).default;
      return (a) => partial(fn, a, 5);
    },
    ramda: async (fn) => {
      const { partial } = await import("ramda");
      return (a) => partial(fn, [a, 5]);
    },
    remeda: async (fn) => {
      const { partialBind } = await import("remeda");
      return (a) => partialBind(fn, a, 5);
    },
  },
});

export default [call, create];
