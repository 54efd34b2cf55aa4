// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Numeric } from "./numeric.ts";
import type { Operator } from "./operators.ts";
import { isSafe, ratioOf, ratioOperators, toFloat } from "./ratio.ts";
import type { Reader } from "./reader.ts";

/** Goes over a block that a kernel has just written, and redoes each cell where a bigint was rounded. */
export function correctBigints(
  op: Operator,
  out: Float64Array,
  start: number,
  step: number,
  count: number,
  left: Reader,
  right: Reader,
): void {
  for (let i = 0, at = start; i < count; i++, at += step) {
    if (isSafe(out[at]!) && isSafe(left.floatAt(i)) && isSafe(right.floatAt(i))) continue;
    const a = left.originalAt(i);
    const b = right.originalAt(i);
    if (typeof a !== "bigint" && typeof b !== "bigint") continue;
    // Infinities, NaN and a division by zero have no ratio, and keep their float64 result.
    if (!isFiniteCell(a) || !isFiniteCell(b) || (op === "div" && Number(b) === 0)) continue;
    out[at] = toFloat(op, ratioOperators[op](ratioOf(a), ratioOf(b)));
  }
}

function isFiniteCell(cell: Numeric): boolean {
  return typeof cell !== "number" || Number.isFinite(cell);
}
