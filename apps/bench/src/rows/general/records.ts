import { source } from "../../harness/source.ts";
import { type OrderSteps, order } from "../iter/data/orders.ts";
import { ADD, SUM_IMPORTS } from "../iter/sum/job.ts";
import { ARRAY_METHODS, atEachSize } from "./job/sizes.ts";

const variants: OrderSteps[] = [
  { keep: "(o) => o.paid", f: "(o) => o.price * o.quantity" },
  { keep: "(o) => !o.paid", f: "(o) => o.customer.length" },
  { keep: "(o) => o.price > 40", f: "(o) => o.price / 4" },
  { keep: "(o) => o.quantity === 2", f: "(o) => o.id % 10" },
  { keep: "(o) => o.id % 2 === 0", f: "(o) => o.quantity + 1" },
  { keep: '(o) => o.customer.endsWith("7")', f: "(o) => o.price" },
  { keep: "(o) => o.quantity < 5", f: "(o) => Math.max(o.price, 20)" },
];

export default atEachSize({
  name: "records",
  title: (count) => `filter, map, sum over ${count} records`,
  variants,
  item: order,
  input: (orders) => orders,
  millrace: source(
    SUM_IMPORTS,
    ({ keep, f }: OrderSteps) => `(orders) => pipe(orders, filter(${keep}), map(${f}), sum())`,
  ),
  peers: {
    [ARRAY_METHODS]: source(
      {},
      ({ keep, f }: OrderSteps) => `(orders) => orders.filter(${keep}).map(${f}).reduce(${ADD}, 0)`,
    ),
  },
});
