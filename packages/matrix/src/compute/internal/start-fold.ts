import { typedKind } from "../../internal/storage/typed-array.ts";
import type { View } from "../../internal/view.ts";
import { ExactExtreme } from "./exact-extreme.ts";
import { Extreme } from "./extreme.ts";
import { BLOCK, type Fold, type Reduction } from "./fold.ts";
import { Reader } from "./reader.ts";
import { Total } from "./total.ts";

/** A fold with `slots` results, each of which will take `size` cells. */
export function startFold(op: Reduction, view: View<unknown>, slots: number, size: number): Fold {
  const sign = op === "min" || op === "argmin" ? 1 : -1;
  const locates = op === "argmin" || op === "argmax";
  if (locates && mayHoldBigints(view)) return new ExactExtreme(op, view, slots, sign);
  const reader = new Reader(op, view, Math.min(size, BLOCK));
  if (op === "sum" || op === "mean") return new Total(reader, slots, op === "mean" ? size : 1);
  return new Extreme(reader, slots, sign, locates ? "positions" : "values");
}

function mayHoldBigints({ storage }: View<unknown>): boolean {
  return typedKind(storage)?.startsWith("Big") ?? true;
}
