// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { Runs } from "./layout/runs.ts";
import type { View } from "./view.ts";

/** Writes each cell of a view into another of the same shape, which must not overlap it. */
export function transfer<T>(source: View<T>, target: View<T>): void {
  const {
    data: from,
    driver: { read },
  } = source.storage;
  const {
    data: to,
    driver: { write },
  } = target.storage;
  const runs = new Runs(source.layout, target.layout);
  const { length, starts } = runs;
  const fromStep = runs.steps[0]!;
  const toStep = runs.steps[1]!;
  while (runs.next()) {
    let fromAddress = starts[0]!;
    let toAddress = starts[1]!;
    for (let i = 0; i < length; i++, fromAddress += fromStep, toAddress += toStep) {
      write(to, toAddress, read(from, fromAddress));
    }
  }
}
