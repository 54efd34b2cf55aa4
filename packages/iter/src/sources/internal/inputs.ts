import { type Indexed, isIndexed, open } from "../../engine/input.ts";
import type { Reading } from "../../engine/reading.ts";
import { END } from "./drawn-pass.ts";
import { abandon, closeAll } from "./release.ts";

/** Several inputs that are read side by side. It closes, once, those that have not ended. */
export class Inputs<T> {
  private readonly readings: (Reading<T> | undefined)[] = [];
  /** In the same positions, the inputs that are arrays. Those are read by index, which is faster. */
  private readonly arrays: ({ readonly items: Indexed<T>; index: number } | undefined)[] = [];

  constructor(inputs: readonly Iterable<T>[]) {
    try {
      for (const input of inputs) this.add(input);
    } catch (error) {
      const unopened = inputs.slice(this.readings.length + 1);
      try {
        this.close();
      } catch {}
      abandon(unopened, error);
    }
  }

  /** Opens one more input, and gives its position. */
  add(input: Iterable<T>): number {
    const array = isIndexed(input) ? { items: input, index: 0 } : undefined;
    this.readings.push(array ? undefined : open(input));
    return this.arrays.push(array) - 1;
  }

  /** The next item of one input, or `END` once it has ended or thrown. */
  pull(position: number): T | typeof END {
    const array = this.arrays[position];
    if (array !== undefined) {
      if (array.index < array.items.length) return array.items[array.index++] as T;
      this.arrays[position] = undefined;
    }
    try {
      const result = this.readings[position]?.next();
      if (result !== undefined && !result.done) return result.value;
    } catch (error) {
      this.readings[position] = undefined;
      throw error;
    }
    this.readings[position] = undefined;
    return END;
  }

  closeOne(position: number): void {
    const reading = this.readings[position];
    this.readings[position] = undefined;
    reading?.return();
  }

  close(): void {
    closeAll(this.readings.keys(), (position) => this.closeOne(position));
  }
}
