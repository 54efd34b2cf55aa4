// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { allocateArray } from "../../internal/storage/array.ts";
import type { View } from "../../internal/view.ts";
import type { Fold } from "./fold.ts";
import { isNumeric, type Numeric, refuseCell } from "./numeric.ts";

/** The positions that `Extreme` gives, for cells that may be bigints which float64 would confuse. */
export class ExactExtreme implements Fold {
  private readonly op: string;
  private readonly view: View<unknown>;
  private readonly sign: number;
  private readonly values: Numeric[];
  private readonly positions: Float64Array;

  constructor(op: string, view: View<unknown>, slots: number, sign: number) {
    this.op = op;
    this.view = view;
    this.sign = sign;
    this.values = allocateArray<Numeric>(op, slots).fill(sign * Infinity);
    this.positions = new Float64Array(slots);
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
      positions[slot] = position + i;
    }
    values[slot] = best;
  }

  finish(): Float64Array {
    return this.positions;
  }
}
