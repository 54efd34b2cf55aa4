import { open } from "../../engine/input.ts";
import { abandon } from "./release.ts";

/** Several inputs that are read side by side. It closes, once, those that have not ended. */
export class Inputs<T> {
  private readonly iterators: (Iterator<T> | undefined)[] = [];

  constructor(inputs: readonly Iterable<T>[]) {
    try {
      for (const input of inputs) this.iterators.push(open(input));
    } catch (error) {
      try {
        this.close();
      } catch {}
      abandon(inputs.slice(this.iterators.length + 1), error);
    }
  }

  /** The next result of one input, or `undefined` once it has ended. */
  pull(position: number): IteratorYieldResult<T> | undefined {
    try {
      const result = this.iterators[position]?.next();
      if (result && !result.done) return result;
    } catch (error) {
      this.iterators[position] = undefined;
      this.fail(error);
    }
    this.iterators[position] = undefined;
    return undefined;
  }

  close(): void {
    for (const [position, iterator] of this.iterators.entries()) {
      this.iterators[position] = undefined;
      try {
        iterator?.return?.();
      } catch (error) {
        this.fail(error);
      }
    }
  }

  /** Closes the inputs and throws `error`, which outranks any error from closing. */
  fail(error: unknown): never {
    try {
      this.close();
    } catch {}
    throw error;
  }
}
