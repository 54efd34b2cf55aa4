import type { Entry, FieldData } from "../../internal/data.ts";
import { round } from "../format.ts";

export type Goal = "lowest" | "highest";

export class Field {
  readonly name: string;
  readonly entries: readonly Entry[];
  /** `NaN` where a cell has no number. */
  readonly numbers: Float64Array;
  readonly finite: number;
  /** How many results are `NaN` or infinite. */
  readonly nonFinite: number;

  constructor({ name, entries }: FieldData) {
    this.name = name;
    this.entries = entries;
    this.numbers = new Float64Array(entries.length);
    let finite = 0;
    let nonFinite = 0;
    for (let cell = 0; cell < entries.length; cell++) {
      const value = Number(entries[cell] ?? Number.NaN);
      this.numbers[cell] = value;
      if (Number.isFinite(value)) finite++;
      else if (entries[cell] === "NaN" || !Number.isNaN(value)) nonFinite++;
    }
    this.finite = finite;
    this.nonFinite = nonFinite;
  }

  at(cell: number): number {
    return this.numbers[cell] ?? Number.NaN;
  }

  text(cell: number, digits = 6): string {
    const entry = this.entries[cell] ?? "–";
    return typeof entry === "number" ? round(entry, digits) : String(entry);
  }

  /** The best finite cells, in order. Of equal cells, the earlier is the better. */
  best(goal: Goal, most: number): number[] {
    const sign = goal === "lowest" ? 1 : -1;
    const best: number[] = [];
    for (let cell = 0; cell < this.numbers.length; cell++) {
      const cost = sign * this.at(cell);
      if (!Number.isFinite(cost)) continue;
      const place = best.findLastIndex((other) => sign * this.at(other) <= cost) + 1;
      if (place === most) continue;
      best.splice(place, 0, cell);
      if (best.length > most) best.pop();
    }
    return best;
  }
}
