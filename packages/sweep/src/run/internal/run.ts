import type { Results } from "@millrace/store/extend";
import type { SweepOptions } from "../options.ts";
import type { Cells } from "./cells.ts";
import { Outbox } from "./outbox.ts";
import { Pace } from "./pace.ts";
import type { Tally } from "./tally.ts";

/** The pause between checkpoints: the longest that a result waits unsaved while the thread is free. */
const CHECKPOINT_MS = 50;

/** A large store is slow to commit to, so the pause grows with the time of a save, up to this. */
const LONGEST_CHECKPOINT_MS = 200;

/** One sweep in progress: it saves, reports and stops while some other code computes the cells. */
export class Run {
  readonly pace = new Pace();
  readonly outbox: Outbox | undefined;
  readonly #halt = new AbortController();
  /** Aborted by the user's signal, or by a fault in saving or reporting. */
  readonly signal: AbortSignal = this.#halt.signal;
  #timer: NodeJS.Timeout | undefined;
  #reported = -1;

  constructor(
    readonly cells: Cells,
    readonly tally: Tally,
    readonly results: Results | undefined,
    private readonly options: SweepOptions,
  ) {
    this.outbox = results && new Outbox(results);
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
      clearTimeout(this.#timer);
      this.#timer = undefined;
      await this.#checkpoint();
    } finally {
      signal?.removeEventListener("abort", abort);
    }
    this.signal.throwIfAborted();
  }

  /** Call when some cells have finished. If it gives a promise, wait for it before taking more. */
  saveIfDue(cells: number): Promise<void> | undefined {
    const { pace, outbox } = this;
    if (!outbox || !(pace.lap(cells) || outbox.isFull)) return undefined;
    return outbox.flush().then(() => pace.startLap());
  }

  readonly #stop = (reason: unknown): void => this.#halt.abort(reason);

  #schedule(ms: number): void {
    // It does not hold the process open for a cell that can never finish.
    this.#timer = setTimeout(() => this.#tick().catch(this.#stop), ms).unref();
  }

  async #tick(): Promise<void> {
    const start = performance.now();
    await this.#checkpoint();
    const pause = Math.max(performance.now() - start, CHECKPOINT_MS);
    if (this.#timer) this.#schedule(Math.min(pause, LONGEST_CHECKPOINT_MS));
  }

  /** Counts first and saves second, so that all that is reported as computed is in the store. */
  async #checkpoint(): Promise<void> {
    const progress = this.tally.progress();
    await this.outbox?.flush();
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
