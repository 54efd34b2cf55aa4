// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { refuse } from "../internal/errors.ts";
import { broadcastLayout, broadcastShapes } from "../internal/layout/broadcast.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { Runs } from "../internal/layout/runs.ts";
import { cellCount } from "../internal/layout/shape.ts";
import { operand } from "../internal/operand.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import type { View } from "../internal/view.ts";

export function zipWith<T, U, R>(left: View<T>, other: unknown, fn: (a: T, b: U) => R): View<R> {
  if (typeof fn !== "function") refuse("zipWith", "fn", "a function", fn);
  const right = operand<U>(other);
  const shape = broadcastShapes("zipWith", left.layout.shape, right.layout.shape);
  const cells = allocateArray<R>("zipWith", cellCount(shape));
  const runs = new Runs(
    broadcastLayout("zipWith", left.layout, shape),
    broadcastLayout("zipWith", right.layout, shape),
  );
  const [a, readA, stepA] = [left.storage.data, left.storage.driver.read, runs.steps[0]!];
  const [b, readB, stepB] = [right.storage.data, right.storage.driver.read, runs.steps[1]!];
  for (let done = 0; runs.next(); ) {
    let atA = runs.starts[0]!;
    let atB = runs.starts[1]!;
    for (let i = 0; i < runs.length; i++, atA += stepA, atB += stepB) {
      cells[done++] = fn(readA(a, atA), readB(b, atB));
    }
  }
  return { storage: arrayStorage(cells), layout: rowMajor(shape), writable: true };
}
