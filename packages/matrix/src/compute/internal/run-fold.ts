import { typedKind } from "../../internal/storage/typed-array.ts";
import type { View } from "../../internal/view.ts";
import { ExactExtreme } from "./exact-extreme.ts";
import { ExactTotal } from "./exact-total.ts";
import { Extreme } from "./extreme.ts";
import { BLOCK, type Fold, type Reduction } from "./fold.ts";
import { isSafe } from "./ratio.ts";
import { Reader } from "./reader.ts";
import { Total } from "./total.ts";

/**
 * The `slots` results of a reduction, each over `size` cells, which `feed` hands to a fold. It works
 * in float64, and starts again with an exact fold if that may have rounded a bigint.
 */
export function runFold(
  op: Reduction,
  view: View<unknown>,
  slots: number,
  size: number,
  feed: (fold: Fold) => void,
): Float64Array {
  const sign = op === "min" || op === "argmin" ? 1 : -1;
  const gives = op === "argmin" || op === "argmax" ? "positions" : "values";
  const totals = op === "sum" || op === "mean";
  const divisor = op === "mean" ? size : 1;
  function run(fold: Fold): Float64Array {
    feed(fold);
    return fold.finish();
  }

  if (gives === "values" || !mayHoldBigints(view)) {
    const reader = new Reader(op, view, Math.min(size, BLOCK));
    const results = run(
      totals ? new Total(reader, slots, divisor) : new Extreme(reader, slots, sign, gives),
    );
    if (reader.bigintSum === 0) return results;
    if (isSafe(reader.bigintSum) && results.every((each) => isSafe(each * divisor))) return results;
  }
  return run(
    totals
      ? new ExactTotal(op, view, slots, divisor)
      : new ExactExtreme(op, view, slots, sign, gives),
  );
}

function mayHoldBigints({ storage }: View<unknown>): boolean {
  return typedKind(storage)?.startsWith("Big") ?? true;
}
