import * as core from "@millrace/core";
import * as iter from "@millrace/iter";
// biome-ignore lint/correctness/noUnusedImports: the JSX calls it.
import { element } from "./element.ts";
import type { Order } from "./orders.ts";

export const list = (orders: Order[]): string => (
  <ul>
    {core.pipe(
      orders,
      iter.filter(({ id }) => id % 12_001 === 0),
      iter.map(({ id, price }) => <li>{`${id} → €${price}`}</li>),
      iter.toArray(),
    )}
  </ul>
);
