// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { refuse } from "../internal/errors.ts";
import { broadcastLayout, broadcastShapes } from "../internal/layout/broadcast.ts";
import { cellCount } from "../internal/layout/shape.ts";
import { operand } from "../internal/operand.ts";
import type { View } from "../internal/view.ts";
import { isMatrix } from "../matrix/brand.ts";
import { correctBigints } from "./internal/exact-arithmetic.ts";
import { float64View } from "./internal/float64.ts";
import { isNumeric } from "./internal/numeric.ts";
import { type Operator, operators } from "./internal/operators.ts";
import { Reader } from "./internal/reader.ts";
import { walkOperands } from "./internal/walks.ts";

const BLOCK = 512;

export function arithmetic(op: Operator, view: View<unknown>, other: unknown): View<number> {
  if (!isNumeric(other) && !isMatrix(other)) {
    refuse(op, "other", "a number, a bigint, a boolean or a matrix", other);
  }
  const second = operand(other);
  const shape = broadcastShapes(op, view.layout.shape, second.layout.shape);
  const out = new Float64Array(cellCount(shape));
  const result = float64View(out, shape);
  const runs = walkOperands(
    result.layout,
    broadcastLayout(op, view.layout, shape),
    broadcastLayout(op, second.layout, shape),
  );
  const { length, starts, steps } = runs;
  const left = new Reader(op, view, Math.min(length, BLOCK));
  const right = new Reader(op, second, Math.min(length, BLOCK), "the other matrix's");
  const kernel = operators[op];
  while (runs.next()) {
    for (let done = 0; done < length; done += BLOCK) {
      const count = Math.min(length - done, BLOCK);
      left.load(starts[1]! + Math.imul(done, steps[1]!), steps[1]!, count);
      right.load(starts[2]! + Math.imul(done, steps[2]!), steps[2]!, count);
      const start = starts[0]! + Math.imul(done, steps[0]!);
      kernel(out, start, steps[0]!, count, left, right);
      if (left.bigintSum + right.bigintSum > 0) {
        correctBigints(op, out, start, steps[0]!, count, left, right);
      }
    }
  }
  return result;
}
