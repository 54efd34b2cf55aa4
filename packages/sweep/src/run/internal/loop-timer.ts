import { performance } from "node:perf_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";

/** The longest that cheap cells keep timers and signal handlers waiting. */
const SLICE_MS = 10;

/** A cell that takes this long is worth a save of its own. */
const SLOW_MS = 5;

/** Times a long loop, to tell when it should yield to the event loop and when its cells are slow. */
export class LoopTimer {
  #sliceStart = performance.now();
  #lapStart = this.#sliceStart;

  startLap(): void {
    this.#lapStart = performance.now();
  }

  /** Starts a new lap, and tells whether the `cells` that finished in the last one were slow. */
  wasLapSlow(cells: number): boolean {
    const start = this.#lapStart;
    this.startLap();
    return this.#lapStart - start >= SLOW_MS * cells;
  }

  /** Whether the loop has run for a whole time slice without yielding. */
  shouldYield(): boolean {
    return performance.now() - this.#sliceStart >= SLICE_MS;
  }

  /** Lets timers and signal handlers run, and starts a new time slice. */
  async yieldToEventLoop(): Promise<void> {
    // One immediate may fire in the current round of the event loop, before any timer or signal.
    await nextTurn();
    await nextTurn();
    this.#sliceStart = performance.now();
    this.startLap();
  }
}
