import { pipe, recipe } from "@millrace/core";
import { chunk, map, max } from "@millrace/iter";
import { list } from "./list.tsx";
import { orders, readThree, revenue, Shop } from "./orders.ts";

function refusal(size) {
  try {
    return pipe([1], chunk(size), max());
  } catch (error) {
    return String(error);
  }
}

export async function answers() {
  return {
    revenue: revenue(orders),
    recipe: [revenue, ...recipe(revenue).args].map((fn) => recipe(fn).op),
    dear: await new Shop(8).countDear(Promise.resolve(orders)),
    log: readThree(),
    markup: list(orders),
    highest: pipe(
      orders,
      map((order) => order.id),
      max(),
    ),
    refusal: refusal(0),
  };
}
