import { type Order, order } from "../iter/data/orders.ts";
import { add } from "../iter/sum/job.ts";
import { ARRAY_METHODS, atEachSize } from "./job/sizes.ts";

/** Makes its callbacks anew at each call, as arrow functions written inside a `pipe` are. */
type Steps = () => { keep: (o: Order) => boolean; f: (o: Order) => number };

const variants: Steps[] = [
  () => ({ keep: (o) => o.paid, f: (o) => o.price * o.quantity }),
  () => ({ keep: (o) => !o.paid, f: (o) => o.customer.length }),
  () => ({ keep: (o) => o.price > 40, f: (o) => o.price / 4 }),
  () => ({ keep: (o) => o.quantity === 2, f: (o) => o.id % 10 }),
  () => ({ keep: (o) => o.id % 2 === 0, f: (o) => o.quantity + 1 }),
  () => ({ keep: (o) => o.customer.endsWith("7"), f: (o) => o.price }),
  () => ({ keep: (o) => o.quantity < 5, f: (o) => Math.max(o.price, 20) }),
];

export default atEachSize({
  name: "records",
  title: (count) => `filter, map, sum over ${count} records`,
  variants,
  item: order,
  input: (orders) => orders,
  millrace: async (steps) => {
    const { pipe } = await import("@millrace/core");
    const { map, filter, sum } = await import("@millrace/iter");
    return (orders) => {
      const { keep, f } = steps();
      return pipe(orders, filter(keep), map(f), sum());
    };
  },
  peers: {
    [ARRAY_METHODS]: (steps) => (orders) => {
      const { keep, f } = steps();
      return orders.filter(keep).map(f).reduce(add, 0);
    },
  },
});
