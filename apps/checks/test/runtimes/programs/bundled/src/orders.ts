import { flow, pipe } from "@millrace/core";
import { countBy, filter as keep, map, range, sum, take, toArray } from "@millrace/iter";

export enum Status {
  Open = "open",
  Paid = "paid",
}

export interface Order {
  readonly id: number;
  readonly price: number;
  readonly status: Status;
}

// Without the compiler, so many items make iter generate code.
export const orders: Order[] = pipe(
  range(30_000),
  map((id): Order => ({ id, price: id % 10, status: id % 3 ? Status.Paid : Status.Open })),
  toArray(),
);

export const revenue = flow(
  keep<Order>(({ status }) => status === Status.Paid),
  map((order) => order.price),
  sum(),
);

export class Shop {
  constructor(private readonly limit: number) {}

  async countDear(loading: Promise<Order[]>): Promise<[Status, number][]> {
    const counts = pipe(
      await loading,
      keep((order) => order.price > this.limit),
      countBy((order) => order.status),
    );
    return [...counts];
  }
}

export function readThree(): string[] {
  const log: string[] = [];
  function* source(): Generator<Order> {
    try {
      yield* orders;
    } finally {
      log.push("closed");
    }
  }
  const ids = pipe(
    source(),
    map((order) => `read ${order.id}`),
    take(3),
  );
  log.push("not started");
  for (const id of ids) log.push(id);
  return log;
}
