import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { type Order, thousandOrders } from "./data/orders.ts";

/** Makes its callbacks anew at each call, as arrow functions written inside a `pipe` are. */
type Steps = () => { keep: (o: Order) => boolean; f: (o: Order) => unknown };

const variants: Steps[] = [
  () => ({ keep: (o) => o.paid, f: (o) => ({ id: o.id, total: o.price * o.quantity }) }),
  () => ({ keep: (o) => !o.paid, f: (o) => o.customer }),
  () => ({ keep: (o) => o.price > 40, f: (o) => o.price / 4 }),
  () => ({ keep: (o) => o.quantity === 2, f: (o) => [o.id, o.quantity] }),
  () => ({ keep: (o) => o.id % 2 === 0, f: (o) => o.id + 1 }),
  () => ({ keep: (o) => o.customer.endsWith("7"), f: (o) => ({ who: o.customer }) }),
  () => ({ keep: (o) => o.quantity < 5, f: (o) => o.price > 20 }),
];

export default row({
  name: "records-inline",
  title: "filter, map, toArray over 1,000 records, inline",
  baseline: "for loop",
  targets: [{ meter: time, ratio: 1.3 }],
  variants,
  inputs: thousandOrders,
  byHand: {
    "for loop": (steps) => {
      const { keep, f } = steps();
      return (orders) => {
        const results: unknown[] = [];
        for (let i = 0; i < orders.length; i++) {
          // The index is within bounds.
          const item = orders[i] as Order;
          if (keep(item)) results.push(f(item));
        }
        return results;
      };
    },
  },
  millrace: async (steps) => {
    const { pipe } = await import("@millrace/core");
    const { filter, map, toArray } = await import("@millrace/iter");
    return (orders) => {
      const { keep, f } = steps();
      return pipe(orders, filter(keep), map(f), toArray());
    };
  },
  peers: {
    "array methods": (steps) => (orders) => {
      const { keep, f } = steps();
      return orders.filter(keep).map(f);
    },
    effect: async (steps) => {
      const { filter, map } = await import("effect/Array");
      return (orders) => {
        const { keep, f } = steps();
        return map(filter(orders, keep), f);
      };
    },
    "es-toolkit": async (steps) => {
      const { pipe, filter, map } = await import("es-toolkit/fp");
      return (orders) => {
        const { keep, f } = steps();
        return pipe(orders, filter(keep), map(f));
      };
    },
    lodash: async (steps) => {
      const { filter, map } = (await import("lodash")).default;
      return (orders) => {
        const { keep, f } = steps();
        return map(filter(orders, keep), f);
      };
    },
    ramda: async (steps) => {
      const { filter, map } = await import("ramda");
      return (orders) => {
        const { keep, f } = steps();
        return map(f, filter(keep, orders));
      };
    },
    remeda: async (steps) => {
      const { filter, map } = await import("remeda");
      return (orders) => {
        const { keep, f } = steps();
        const kept = filter(orders, keep);
        return map(kept, f);
      };
    },
  },
});
