import { FASTEST_PEER, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { type Order, shuffledOrders } from "./data/orders.ts";

type Key = (order: Order) => string | number;

const variants: [Key, Key, Key][] = [
  [(o) => o.customer, (o) => o.quantity, (o) => o.price],
  [(o) => o.quantity, (o) => -o.price, (o) => o.id],
  [(o) => o.price * o.quantity, (o) => o.customer.length, (o) => -o.id],
  [(o) => Number(o.paid), (o) => o.customer.slice(-1), (o) => o.price / 4],
  [(o) => o.id % 10, (o) => o.id % 7, (o) => o.id % 3],
  [(o) => o.price >> 3, (o) => (o.paid ? "paid" : "open"), (o) => -o.quantity],
  [(o) => o.id / 2, (o) => o.quantity + 1, (o) => o.price - 1],
];

function compare(a: string | number, b: string | number): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

// fxts and itertools take one key, so they sort three times, last key first. iter-tools takes none.
export default row({
  name: "sort-by",
  title: "sortBy three keys over 1,000 records",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: shuffledOrders,
  answer: (orders: Order[]) => orders.map(({ id }) => id),
  byHand: {
    "toSorted with a comparator":
      ([f, g, h]) =>
      (orders) =>
        orders.toSorted(
          (a, b) => compare(f(a), f(b)) || compare(g(a), g(b)) || compare(h(a), h(b)),
        ),
  },
  millrace: async ([f, g, h]) => {
    const { pipe } = await import("@millrace/core");
    const { sortBy, toArray } = await import("@millrace/iter");
    return (orders) => pipe(orders, sortBy(f, g, h), toArray());
  },
  peers: {
    "es-toolkit": async (keys) => {
      const { sortBy } = await import("es-toolkit");
      return (orders) => sortBy(orders, keys);
    },
    fxts: async ([f, g, h]) => {
      const { sortBy } = await import("@fxts/core");
      // It sorts an array in place.
      return (orders) => sortBy(f, sortBy(g, sortBy(h, orders.slice())));
    },
    itertools: async ([f, g, h]) => {
      const { sorted } = await import("itertools");
      return (orders) => sorted(sorted(sorted(orders, h), g), f);
    },
    remeda: async ([f, g, h]) => {
      const { sortBy } = await import("remeda");
      return (orders) => sortBy(orders, f, g, h);
    },
  },
});
