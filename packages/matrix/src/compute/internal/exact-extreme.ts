// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { allocateArray } from "../../internal/storage/array.ts";
import type { View } from "../../internal/view.ts";
import type { Fold } from "./fold.ts";
import { isNumeric, type Numeric, refuseCell } from "./numeric.ts";
import { toFloat } from "./ratio.ts";

/** What `Extreme` gives, for cells that may be bigints which float64 would confuse. */
export class ExactExtreme implements Fold {
  private readonly op: string;
  private readonly view: View<unknown>;
  private readonly sign: number;
  private readonly values: Numeric[];
  private readonly positions: Float64Array | undefined;

  constructor(
    op: string,
    view: View<unknown>,
    slots: number,
    sign: number,
    gives: "values" | "positions",
  ) {
    this.op = op;
    this.view = view;
    this.sign = sign;
    this.values = allocateArray<Numeric>(op, slots).fill(sign * Infinity);
    this.positions = gives === "positions" ? new Float64Array(slots) : undefined;
  }

  take(slot: number, position: number, address: number, step: number, count: number): void {
    const { view, sign, values, positions } = this;
    const { data } = view.storage;
    const { read } = view.storage.driver;
    let best = values[slot]!;
    for (let i = 0; i < count; i++, address += step) {
      const cell = read(data, address);
      if (!isNumeric(cell)) refuseCell(this.op, "the", view.layout, address, cell);
      if ((sign > 0 ? cell >= best : cell <= best) || Number.isNaN(best)) continue;
      best = cell;
      if (positions) positions[slot] = position + i;
    }
    values[slot] = best;
  }

  finish(): Float64Array {
    return (
      this.positions ??
      Float64Array.from(this.values, (best) =>
        typeof best === "bigint" ? toFloat(this.op, [best, 1n]) : Number(best),
      )
    );
  }
}
