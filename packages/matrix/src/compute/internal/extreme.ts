// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Fold } from "./fold.ts";
import type { Reader } from "./reader.ts";

/** Finds the first least cell, or with a `sign` of -1 the first greatest. A `NaN` beats either. */
export class Extreme implements Fold {
  private readonly reader: Reader;
  private readonly sign: number;
  private readonly values: Float64Array;
  private readonly positions: Float64Array | undefined;

  constructor(reader: Reader, slots: number, sign: number, gives: "values" | "positions") {
    this.reader = reader;
    this.sign = sign;
    this.values = new Float64Array(slots).fill(sign * Infinity);
    this.positions = gives === "positions" ? new Float64Array(slots) : undefined;
  }

  take(slot: number, position: number, address: number, stride: number, count: number): void {
    const { reader, sign, values, positions } = this;
    reader.load(address, stride, count);
    const { cells, start, step } = reader;
    let least = sign * values[slot]!;
    let found = -1;
    for (let i = 0, at = start; i < count; i++, at += step) {
      const value = sign * cells[at]!;
      if (value >= least) continue;
      if (Number.isNaN(least)) break;
      least = value;
      found = i;
    }
    if (found < 0) return;
    values[slot] = sign * least;
    if (positions) positions[slot] = position + found;
  }

  finish(): Float64Array {
    return this.positions ?? this.values;
  }
}
