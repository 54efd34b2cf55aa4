// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Fold } from "./fold.ts";
import type { Reader } from "./reader.ts";

function sumBlock(cells: Float64Array, start: number, step: number, count: number): number {
  // Four sums, so that no addition waits for the one before it.
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let at = start | 0;
  let left = count | 0;
  for (; left >= 4; left -= 4) {
    a += cells[at]!;
    at = (at + step) | 0;
    b += cells[at]!;
    at = (at + step) | 0;
    c += cells[at]!;
    at = (at + step) | 0;
    d += cells[at]!;
    at = (at + step) | 0;
  }
  for (; left > 0; left--, at += step) a += cells[at]!;
  return a + b + (c + d);
}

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

  take(slot: number, _position: number, address: number, step: number, count: number): void {
    const { reader, sums, lost } = this;
    reader.load(address, step, count);
    const block = sumBlock(reader.cells, reader.start, reader.step, count);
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
