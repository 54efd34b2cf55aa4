import { fileURLToPath } from "node:url";
import { identity } from "@millrace/core";
import { findTsconfig, isTypeScript, mayLoadWithTsx } from "@millrace/internal/modules";
import { type Packed, writePlan } from "@millrace/task/extend";
import type { Backend, Batch, PackedBatch, Report } from "../executor/backend.ts";
import { onAbort } from "../internal/abort.ts";
import { Semaphore } from "../internal/semaphore.ts";
import { CodeCheck } from "./code-check.ts";
import type { Loaded } from "./messages.ts";
import { checkMayOpenPool } from "./nesting.ts";
import { type Ending, Thread } from "./thread.ts";

/** How long an aborted call may go on. If it finishes in that time, its thread can be reused. */
const GRACE_MS = 50;

/** Holds one thread, which is started on first use and replaced if it has ended. */
interface Slot {
  thread?: Thread;
  codeCheck?: CodeCheck | undefined;
}

/** Threads that each load one module, and run one batch at a time. */
export class ThreadPool implements Backend {
  readonly #slots = new Set<Slot>();
  readonly #idle: Slot[] = [];
  readonly #semaphore: Semaphore;
  #usesTsx: boolean;
  /** What the first thread loaded, which all later ones must match. */
  #first: Loaded | undefined;

  constructor(
    private readonly url: URL,
    readonly width: number,
  ) {
    this.#semaphore = new Semaphore(width);
    this.#usesTsx = isTypeScript(url.pathname);
  }

  submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number> {
    return this.submitPacked({ ...batch, packsResults: false }, report as Report<Packed>, signal);
  }

  async submitPacked(
    batch: PackedBatch,
    report: Report<Packed>,
    signal: AbortSignal,
  ): Promise<number> {
    checkMayOpenPool();
    const { ms, done, fatal } = await this.#runOnThread(batch, report, signal);
    if (!fatal) return ms;
    // Outcomes that were held for a check of the bound data ended with the thread. They come first.
    for (let next = done; next < fatal.position; ) {
      const calls = batch.calls.slice(next, fatal.position);
      const count: Report<Packed> = (outcomes) => {
        next += outcomes.length;
        report(outcomes);
      };
      await this.submitPacked({ ...batch, calls }, count, signal);
    }
    report([fatal.outcome]);
    return ms;
  }

  async #runOnThread(
    batch: PackedBatch,
    report: Report<Packed>,
    signal: AbortSignal,
  ): Promise<Ending> {
    await this.#semaphore.acquire(signal);
    const slot = this.#idle.pop() ?? {};
    this.#slots.add(slot);
    let grace: NodeJS.Timeout | undefined;
    const unlisten = onAbort(signal, () => {
      grace = setTimeout(() => slot.thread?.end(), GRACE_MS);
    });
    try {
      if (!slot.thread?.isAlive || !slot.codeCheck) await this.#start(slot, signal);
      signal.throwIfAborted();
      const { thread, codeCheck } = slot as { thread: Thread; codeCheck: CodeCheck };
      // This thread will always fail the check, but a new one may pass if the edit is undone.
      if (codeCheck.editedFile !== undefined) thread.end();
      codeCheck.verify(batch.op, batch.plan.tasks);
      return await thread.run(batch, codeCheck.aliases, report, signal);
    } finally {
      unlisten();
      clearTimeout(grace);
      this.#idle.push(slot);
      this.#semaphore.release();
    }
  }

  /** Starts every thread now, by giving it an empty batch. Rejects if the module does not load. */
  async startAll(op: string): Promise<void> {
    const batch = { op, plan: writePlan(op, identity), calls: [], timeout: Infinity };
    const { signal } = new AbortController();
    await Promise.all(Array.from(Array(this.width), () => this.submit(batch, () => {}, signal)));
  }

  async close(): Promise<void> {
    await Promise.all([...this.#slots].map(({ thread }) => thread?.end()));
  }

  /** Starts a thread. If plain Node cannot load the module, it tries again with tsx. */
  async #start(slot: Slot, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const usesTsx = this.#usesTsx;
    const thread = new Thread(findTsconfig(fileURLToPath(this.url)));
    slot.thread = thread;
    slot.codeCheck = undefined;
    try {
      const loaded = await thread.load(this.url.href, usesTsx);
      this.#first ??= loaded;
      slot.codeCheck = new CodeCheck(loaded, this.#first);
    } catch (cause) {
      const hasCrashed = !thread.isAlive;
      await thread.end();
      const { message } = Object(cause);
      if (hasCrashed) {
        throw new Error(`threads: the thread ended as it loaded ${this.url}: ${message}`, {
          cause,
        });
      }
      if (usesTsx || !mayLoadWithTsx(cause)) throw cause;
      this.#usesTsx = true;
      await this.#start(slot, signal);
    }
  }
}
