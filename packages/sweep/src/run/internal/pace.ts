import { performance } from "node:perf_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";

/** The longest that cheap cells keep timers and signal handlers waiting. */
const TURN_MS = 10;

/** A cell that takes this long is worth a save of its own. */
const SLOW_MS = 5;

/** Keeps time for a long loop, which must let the rest of the program run now and then. */
export class Pace {
  #turnStart = performance.now();
  #lapStart = this.#turnStart;

  startLap(): void {
    this.#lapStart = performance.now();
  }

  /** Whether the cells that finished since the last lap were slow ones. */
  lap(cells: number): boolean {
    const start = this.#lapStart;
    this.startLap();
    return this.#lapStart - start >= SLOW_MS * cells;
  }

  /** Whether this turn's time is up. */
  isSpent(): boolean {
    return performance.now() - this.#turnStart >= TURN_MS;
  }

  /** Lets timers and signal handlers run, and starts a new turn. */
  async rest(): Promise<void> {
    // The first may fire in this round of the event loop, before it has looked at either.
    await nextTurn();
    await nextTurn();
    this.#turnStart = performance.now();
    this.startLap();
  }
}
