import { FASTEST_PEER, fromNode, row } from "../../harness/row.ts";
import { body, source } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { type Order, thousandOrders } from "./data/orders.ts";
import { iter, LODASH } from "./job/imports.ts";

type Groups = Map<string | number, Order[]> | Partial<Record<string | number, Order[]>>;

const variants: string[] = [
  "(o) => o.customer",
  "(o) => o.quantity",
  '(o) => (o.paid ? "paid" : "open")',
  "(o) => o.price",
  "(o) => o.id % 100",
  "(o) => o.customer.slice(-1)",
  "(o) => Math.floor(o.price / 10)",
];

/** Some contenders give a `Map` and some an object, whose keys are text and in another order. */
function answer(groups: Groups): unknown {
  const entries = groups instanceof Map ? [...groups] : Object.entries(groups);
  return Object.fromEntries(entries.map(([key, orders]) => [key, orders?.map(({ id }) => id)]));
}

const dataFirst = (key: string): string => `(orders) => groupBy(orders, ${key})`;

// iter-tools groups only neighbours.
export default row<string, Order[], Groups>({
  name: "group-by",
  title: "groupBy over 1,000 records, into 50 groups by a text key",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: thousandOrders,
  answer,
  byHand: {
    "for loop": source(
      {},
      (key) => `(orders) => {
      const groups = new Map();
      for (const o of orders) {
        const key = ${body(key)};
        const group = groups.get(key);
        if (group) group.push(o);
        else groups.set(key, [o]);
      }
      return groups;
    }`,
    ),
  },
  millrace: source(iter("groupBy"), (key) => `(orders) => pipe(orders, groupBy(${key}))`),
  peers: {
    "es-toolkit": source({ "es-toolkit": ["groupBy"] }, dataFirst),
    fxts: source({ "@fxts/core": ["groupBy"] }, (key) => `(orders) => groupBy(${key}, orders)`),
    itertools: source({ itertools: ["groupBy"] }, dataFirst),
    lodash: source(LODASH, (key) => `(orders) => _.groupBy(orders, ${key})`),
    "Map.groupBy": fromNode(
      21,
      source({}, (key) => `(orders) => Map.groupBy(orders, ${key})`),
    ),
    "Object.groupBy": fromNode(
      21,
      source({}, (key) => `(orders) => Object.groupBy(orders, ${key})`),
    ),
    remeda: source({ remeda: ["groupBy"] }, dataFirst),
  },
});
