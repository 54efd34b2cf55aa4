import { FASTEST_PEER, row } from "../../harness/row.ts";
import { body, source } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { type Order, shuffledOrders } from "./data/orders.ts";
import { iter } from "./job/imports.ts";

type Keys = readonly [string, string, string];

const variants: Keys[] = [
  ["(o) => o.customer", "(o) => o.quantity", "(o) => o.price"],
  ["(o) => o.quantity", "(o) => -o.price", "(o) => o.id"],
  ["(o) => o.price * o.quantity", "(o) => o.customer.length", "(o) => -o.id"],
  ["(o) => Number(o.paid)", "(o) => o.customer.slice(-1)", "(o) => o.price / 4"],
  ["(o) => o.id % 10", "(o) => o.id % 7", "(o) => o.id % 3"],
  ["(o) => o.price >> 3", '(o) => (o.paid ? "paid" : "open")', "(o) => -o.quantity"],
  ["(o) => o.id / 2", "(o) => o.quantity + 1", "(o) => o.price - 1"],
];

/** The statements of a comparator that return if the orders `a` and `b` differ in this key. */
function comparing(key: string): string {
  const [a, b] = ["a.", "b."].map((order) => body(key).replaceAll("o.", order));
  return `if (${a} !== ${b}) return ${a} < ${b} ? -1 : 1;`;
}

// fxts and itertools take one key, so they sort three times, last key first. iter-tools takes none.
export default row<Keys, Order[], Order[]>({
  name: "sort-by",
  title: "sortBy three keys over 1,000 records",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: shuffledOrders,
  answer: (orders: Order[]) => orders.map(({ id }) => id),
  byHand: {
    "toSorted with a comparator": source(
      {},
      (keys) =>
        `(orders) => orders.toSorted((a, b) => { ${keys.map(comparing).join(" ")} return 0; })`,
    ),
  },
  millrace: source(
    iter("sortBy", "toArray"),
    (keys) => `(orders) => pipe(orders, sortBy(${keys}), toArray())`,
  ),
  peers: {
    "es-toolkit": source(
      { "es-toolkit": ["sortBy"] },
      (keys) => `(orders) => sortBy(orders, [${keys}])`,
    ),
    // It sorts an array in place.
    fxts: source(
      { "@fxts/core": ["sortBy"] },
      ([f, g, h]) => `(orders) => sortBy(${f}, sortBy(${g}, sortBy(${h}, orders.slice())))`,
    ),
    itertools: source(
      { itertools: ["sorted"] },
      ([f, g, h]) => `(orders) => sorted(sorted(sorted(orders, ${h}), ${g}), ${f})`,
    ),
    remeda: source({ remeda: ["sortBy"] }, (keys) => `(orders) => sortBy(orders, ${keys})`),
  },
});
