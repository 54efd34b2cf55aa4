import { list } from "../../../harness/inputs.ts";

export interface Order {
  id: number;
  customer: string;
  price: number;
  quantity: number;
  paid: boolean;
}

/** The text of two callbacks, each of an order `o`. */
export type OrderSteps = Readonly<Record<"keep" | "f", string>>;

export const order = (id: number): Order => ({
  id,
  customer: `customer ${id % 50}`,
  price: 5 + (id % 90),
  quantity: 1 + (id % 7),
  paid: id % 3 !== 0,
});

export function thousandOrders(): Order[][] {
  return list(4, (shift) => list(1000, (index) => order(index + shift)));
}

/** In no order that a sort could exploit, and the same on every run. */
export function shuffledOrders(): Order[][] {
  let seed = 1;
  const next = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % 1_000_000;
  };
  return list(4, () => list(1000, () => order(next())));
}
