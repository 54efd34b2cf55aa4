import { row } from "../../harness/row.ts";
import { body, source } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { type Order, type OrderSteps, thousandOrders } from "./data/orders.ts";
import { iter, LODASH } from "./job/imports.ts";

const variants: OrderSteps[] = [
  { keep: "(o) => o.paid", f: "(o) => ({ id: o.id, total: o.price * o.quantity })" },
  { keep: "(o) => !o.paid", f: "(o) => o.customer" },
  { keep: "(o) => o.price > 40", f: "(o) => o.price / 4" },
  { keep: "(o) => o.quantity === 2", f: "(o) => [o.id, o.quantity]" },
  { keep: "(o) => o.id % 2 === 0", f: "(o) => o.id + 1" },
  { keep: '(o) => o.customer.endsWith("7")', f: "(o) => ({ who: o.customer })" },
  { keep: "(o) => o.quantity < 5", f: "(o) => o.price > 20" },
];

const dataFirst = ({ keep, f }: OrderSteps): string =>
  `(orders) => map(filter(orders, ${keep}), ${f})`;

export default row<OrderSteps, Order[], unknown[]>({
  name: "records-inline",
  title: "filter, map, toArray over 1,000 records, inline",
  baseline: "for loop",
  targets: [{ meter: time, ratio: 1.3 }],
  variants,
  inputs: thousandOrders,
  byHand: {
    "for loop": source(
      {},
      ({ keep, f }) => `(orders) => {
      const results = [];
      for (let i = 0; i < orders.length; i++) {
        const o = orders[i];
        if ${body(keep)} results.push(${body(f)});
      }
      return results;
    }`,
    ),
  },
  millrace: source(
    iter("filter", "map", "toArray"),
    ({ keep, f }) => `(orders) => pipe(orders, filter(${keep}), map(${f}), toArray())`,
  ),
  peers: {
    "array methods": source({}, ({ keep, f }) => `(orders) => orders.filter(${keep}).map(${f})`),
    effect: source({ "effect/Array": ["filter", "map"] }, dataFirst),
    "es-toolkit": source(
      { "es-toolkit/fp": ["pipe", "filter", "map"] },
      ({ keep, f }) => `(orders) => pipe(orders, filter(${keep}), map(${f}))`,
    ),
    lodash: source(LODASH, ({ keep, f }) => `(orders) => _.map(_.filter(orders, ${keep}), ${f})`),
    ramda: source(
      { ramda: ["filter", "map"] },
      ({ keep, f }) => `(orders) => map(${f}, filter(${keep}, orders))`,
    ),
    remeda: source({ remeda: ["filter", "map"] }, dataFirst),
  },
});
