import { pipe } from "@millrace/core";
import { map, sum } from "@millrace/iter";

type Price = number;

export function checkedTotal(prices: Price[]): Price {
  return pipe(
    prices,
    map((price): Price => {
      if (price < 0) throw new RangeError("a price is negative");
      return price;
    }),
    sum(),
  );
}
