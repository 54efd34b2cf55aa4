import { FASTEST_PEER, fromNode, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { type Order, thousandOrders } from "./data/orders.ts";

type Key = (order: Order) => string | number;
type Groups = Map<string | number, Order[]> | Partial<Record<string | number, Order[]>>;

const variants: Key[] = [
  (o) => o.customer,
  (o) => o.quantity,
  (o) => (o.paid ? "paid" : "open"),
  (o) => o.price,
  (o) => o.id % 100,
  (o) => o.customer.slice(-1),
  (o) => Math.floor(o.price / 10),
];

/** Some contenders give a `Map` and some an object, whose keys are text and in another order. */
function answer(groups: Groups): unknown {
  const entries = groups instanceof Map ? [...groups] : Object.entries(groups);
  return Object.fromEntries(entries.map(([key, orders]) => [key, orders?.map(({ id }) => id)]));
}

// iter-tools groups only neighbours.
export default row<Key, Order[], Groups>({
  name: "group-by",
  title: "groupBy over 1,000 records, into 50 groups by a text key",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: thousandOrders,
  answer,
  byHand: {
    "for loop": (keyOf) => (orders) => {
      const groups = new Map<string | number, Order[]>();
      for (const order of orders) {
        const key = keyOf(order);
        const group = groups.get(key);
        if (group) group.push(order);
        else groups.set(key, [order]);
      }
      return groups;
    },
  },
  millrace: async (keyOf) => {
    const { pipe } = await import("@millrace/core");
    const { groupBy } = await import("@millrace/iter");
    return (orders) => pipe(orders, groupBy(keyOf));
  },
  peers: {
    "es-toolkit": async (keyOf) => {
      const { groupBy } = await import("es-toolkit");
      return (orders) => groupBy(orders, keyOf);
    },
    fxts: async (keyOf) => {
      const { groupBy } = await import("@fxts/core");
      return (orders) => groupBy(keyOf, orders);
    },
    itertools: async (keyOf) => {
      const { groupBy } = await import("itertools");
      return (orders) => groupBy(orders, keyOf);
    },
    "Map.groupBy": fromNode(21, (keyOf) => (orders) => Map.groupBy(orders, keyOf)),
    remeda: async (keyOf) => {
      const { groupBy } = await import("remeda");
      return (orders) => groupBy(orders, keyOf);
    },
  },
});
