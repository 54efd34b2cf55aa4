// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { refuse } from "../internal/errors.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { Runs } from "../internal/layout/runs.ts";
import { cellCount } from "../internal/layout/shape.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import type { View } from "../internal/view.ts";

export function map<T, U>({ storage, layout }: View<T>, fn: (value: T) => U): View<U> {
  if (typeof fn !== "function") refuse("map", "fn", "a function", fn);
  const cells = allocateArray<U>("map", cellCount(layout.shape));
  const { data } = storage;
  const { read } = storage.driver;
  const runs = new Runs(layout);
  const step = runs.steps[0]!;
  for (let done = 0; runs.next(); ) {
    let address = runs.starts[0]!;
    for (let i = 0; i < runs.length; i++, address += step) cells[done++] = fn(read(data, address));
  }
  return { storage: arrayStorage(cells), layout: rowMajor(layout.shape), writable: true };
}
