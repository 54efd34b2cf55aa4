// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Fold } from "./fold.ts";
import type { Reader } from "./reader.ts";

/**
 * Sums, then divides. Each block is summed plainly, and what rounding loses between blocks is kept
 * and added back (Neumaier's method), so the error does not grow with the number of cells.
 */
export class Total implements Fold {
  private readonly reader: Reader;
  private readonly divisor: number;
  private readonly sums: Float64Array;
  private readonly lost: Float64Array;

  constructor(reader: Reader, slots: number, divisor: number) {
    this.reader = reader;
    this.divisor = divisor;
    this.sums = new Float64Array(slots);
    this.lost = new Float64Array(slots);
  }

  take(slot: number, _position: number, address: number, stride: number, count: number): void {
    const { reader, sums, lost } = this;
    reader.load(address, stride, count);
    const { cells, step } = reader;
    let at = reader.start;
    // Four sums, so that no addition waits for the one before it.
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (; count >= 4; count -= 4, at += 4 * step) {
      a += cells[at]!;
      b += cells[at + step]!;
      c += cells[at + 2 * step]!;
      d += cells[at + 3 * step]!;
    }
    for (; count > 0; count--, at += step) a += cells[at]!;
    const block = a + b + (c + d);
    const before = sums[slot]!;
    const after = before + block;
    sums[slot] = after;
    lost[slot]! +=
      Math.abs(before) >= Math.abs(block) ? before - after + block : block - after + before;
  }

  finish(): Float64Array {
    const { sums, lost, divisor } = this;
    for (let slot = 0; slot < sums.length; slot++) {
      const sum = sums[slot]!;
      // Beside an infinite sum, the loss is NaN.
      sums[slot] = (Number.isFinite(sum) ? sum + lost[slot]! : sum) / divisor;
    }
    return sums;
  }
}
