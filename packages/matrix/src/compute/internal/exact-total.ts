// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { allocateArray } from "../../internal/storage/array.ts";
import type { View } from "../../internal/view.ts";
import type { Fold } from "./fold.ts";
import { isNumeric, refuseCell } from "./numeric.ts";
import { ratioOf, ratioOperators, toFloat } from "./ratio.ts";

/** What `Total` gives, for cells that include bigints. Integers are summed with no rounding. */
export class ExactTotal implements Fold {
  private readonly op: string;
  private readonly view: View<unknown>;
  private readonly divisor: bigint;
  private readonly integers: bigint[];
  /** The sums of the cells that are fractions or are not finite. */
  private readonly others: Float64Array;

  constructor(op: string, view: View<unknown>, slots: number, divisor: number) {
    this.op = op;
    this.view = view;
    this.divisor = BigInt(divisor);
    this.integers = allocateArray<bigint>(op, slots).fill(0n);
    this.others = new Float64Array(slots);
  }

  take(slot: number, _position: number, address: number, step: number, count: number): void {
    const { view, integers, others } = this;
    const { data } = view.storage;
    const { read } = view.storage.driver;
    let sum = integers[slot]!;
    for (let i = 0; i < count; i++, address += step) {
      const cell = read(data, address);
      if (typeof cell === "bigint") sum += cell;
      else if (!isNumeric(cell)) refuseCell(this.op, "the", view.layout, address, cell);
      else if (typeof cell === "number" && !Number.isInteger(cell)) others[slot]! += cell;
      else sum += BigInt(cell);
    }
    integers[slot] = sum;
  }

  finish(): Float64Array {
    const { op, integers, divisor } = this;
    const { add, div } = ratioOperators;
    return this.others.map((other, slot) => {
      if (divisor === 0n) return Number.NaN;
      if (!Number.isFinite(other)) return other;
      return toFloat(op, div(add([integers[slot]!, 1n], ratioOf(other)), [divisor, 1n]));
    });
  }
}
