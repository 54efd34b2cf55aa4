// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { Runs } from "../internal/layout/runs.ts";
import { advance } from "../internal/layout/shape.ts";
import type { View } from "../internal/view.ts";

export function* values<T>({ storage, layout }: View<T>): IterableIterator<T> {
  const {
    data,
    driver: { read },
  } = storage;
  const runs = new Runs(layout);
  const step = runs.steps[0]!;
  while (runs.next()) {
    let address = runs.starts[0]!;
    for (let i = 0; i < runs.length; i++, address += step) yield read(data, address);
  }
}

export function* entries<T>(view: View<T>): IterableIterator<[number[], T]> {
  const { shape } = view.layout;
  const position = shape.map(() => 0);
  for (const value of values(view)) {
    yield [position.slice(), value];
    advance(position, shape);
  }
}
