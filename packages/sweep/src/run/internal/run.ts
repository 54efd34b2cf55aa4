import type { Results } from "@millrace/store/extend";
import type { SweepOptions } from "../options.ts";
import type { Cells } from "./cells.ts";
import { LoopTimer } from "./loop-timer.ts";
import type { Tally } from "./tally.ts";
import { WriteBuffer } from "./write-buffer.ts";

/** The pause between checkpoints: the longest that a result waits unsaved while the thread is free. */
const CHECKPOINT_MS = 50;

/** A large store is slow to commit to, so the pause grows with the time of a save, up to this. */
const MAX_CHECKPOINT_MS = 200;

/** One sweep in progress: it saves results, reports progress and handles aborts. It computes nothing. */
export class Run {
  readonly loopTimer = new LoopTimer();
  readonly writeBuffer: WriteBuffer | undefined;
  readonly #stopping = new AbortController();
  /** Aborted by the user's signal, or by a fault in saving or reporting. */
  readonly signal: AbortSignal = this.#stopping.signal;
  #checkpointTimer: NodeJS.Timeout | undefined;
  #reported = -1;

  constructor(
    readonly cells: Cells,
    readonly tally: Tally,
    readonly results: Results | undefined,
    private readonly options: SweepOptions,
  ) {
    this.writeBuffer = results && new WriteBuffer(results);
  }

  /** Does the work, and however that ends, saves and reports what had finished. */
  async supervise(work: () => Promise<void>): Promise<void> {
    const { signal } = this.options;
    signal?.throwIfAborted();
    const abort = (): void => this.#stop(signal?.reason);
    signal?.addEventListener("abort", abort);
    this.#schedule(CHECKPOINT_MS);
    try {
      await this.#checkpoint();
      await work().catch(this.#stop);
      clearTimeout(this.#checkpointTimer);
      this.#checkpointTimer = undefined;
      await this.#checkpoint();
    } finally {
      signal?.removeEventListener("abort", abort);
    }
    this.signal.throwIfAborted();
  }

  /** Call when some cells have finished. If it gives a promise, wait for it before taking more. */
  saveIfDue(cells: number): Promise<void> | undefined {
    const { loopTimer, writeBuffer } = this;
    if (!writeBuffer || !(loopTimer.wasLapSlow(cells) || writeBuffer.isFull)) return undefined;
    return writeBuffer.flush().then(() => loopTimer.startLap());
  }

  readonly #stop = (reason: unknown): void => this.#stopping.abort(reason);

  #schedule(ms: number): void {
    // Unref'd, so that a cell that can never finish does not keep the process alive.
    this.#checkpointTimer = setTimeout(() => this.#tick().catch(this.#stop), ms).unref();
  }

  async #tick(): Promise<void> {
    const start = performance.now();
    await this.#checkpoint();
    const pause = Math.max(performance.now() - start, CHECKPOINT_MS);
    if (this.#checkpointTimer) this.#schedule(Math.min(pause, MAX_CHECKPOINT_MS));
  }

  /** Counts first and saves second, so that all that is reported as computed is in the store. */
  async #checkpoint(): Promise<void> {
    const progress = this.tally.progress();
    await this.writeBuffer?.flush();
    if (progress.done <= this.#reported) return;
    this.#reported = progress.done;
    const { onProgress } = this.options;
    try {
      // An async listener is not waited for, but its failure must not go unhandled.
      Promise.resolve(onProgress?.(progress)).catch(this.#stop);
    } catch (error) {
      this.#stop(error);
    }
  }
}
