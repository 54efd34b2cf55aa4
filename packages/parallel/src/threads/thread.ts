import type { Packed } from "@millrace/task/extend";
import { unpackError } from "../calls/errors.ts";
import { failure, type Outcome, timedOut } from "../calls/outcome.ts";
import { LARGE_PLAN, PlanCache } from "../calls/plans.ts";
import type { PackedBatch, Report } from "../executor/backend.ts";
import { onAbort } from "../internal/abort.ts";
import { buffersOf, copyOf } from "./buffers.ts";
import { readContext } from "./context.ts";
import { Journal, sharedNow } from "./journal.ts";
import type {
  Alias,
  Loaded,
  LoadRequest,
  PlanMessage,
  Reply,
  RunRequest,
  RunResult,
} from "./messages.ts";
import { createPiscina } from "./piscina.ts";
import { awaitExit, onExit } from "./termination.ts";

/** How often a running batch's journal is read, for new outcomes and for a call that has timed out. */
const POLL_MS = 20;

/** How a thread's part in a batch ended. */
export interface Ending {
  readonly ms: number;
  /** How many outcomes were reported. */
  readonly done: number;
  /** The call that crashed or timed out, if one did. Its outcome has not been reported. */
  readonly fatal: { readonly position: number; readonly outcome: Outcome } | undefined;
}

/**
 * One worker thread, as a piscina pool of one. Each thread has its own journal and cached plans, and
 * a larger pool would not say which thread takes a task, nor when it replaces one.
 */
export class Thread {
  isAlive = true;
  readonly #journal = new Journal();
  /** Whether it has run a batch. If so, a timer that an earlier call left may crash it between calls. */
  #hasRun = false;
  /** The ids of the plans that the thread has cached, by their contents. */
  readonly #planIds = new PlanCache<number>();
  #nextPlanId = 0;
  #context = readContext();
  /** The context is read again for each pass, which these plans stand for, and not for each batch. */
  readonly #plansSeen = new WeakSet<PackedBatch["plan"]>();
  #ended: Promise<void> | undefined;
  #rejectRequest: ((error: unknown) => void) | undefined;
  /** Where the thread writes the operating system's id for it. */
  readonly #systemId = new Int32Array(new SharedArrayBuffer(4));
  readonly #piscina: ReturnType<typeof createPiscina>;

  constructor(private readonly tsconfig: string | undefined) {
    this.#piscina = createPiscina({
      // Without a name, piscina finds the handler by generating code, which a host may forbid.
      name: "load",
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: Number.POSITIVE_INFINITY,
      // Waiting on atomics would freeze the timers and sockets of the user's module between batches.
      atomics: "disabled",
      recordTiming: false,
      // A thread inherits the caller's `--import tsx`, which reads this before any of our code runs.
      ...(tsconfig && { env: { ...process.env, TSX_TSCONFIG_PATH: tsconfig } }),
    });
    const unlistenExit = onExit(() => this.end());
    this.#piscina.on("error", (error) => this.#rejectRequest?.(error));
    this.#piscina.on("workerDestroy", () => {
      this.isAlive = false;
      unlistenExit();
    });
  }

  load(url: string, usesTsx: boolean): Promise<Loaded> {
    return this.#request("load", {
      url,
      context: this.#context,
      usesTsx,
      tsconfig: this.tsconfig,
      systemId: this.#systemId,
      journal: this.#journal.memory,
    });
  }

  /** Runs a batch, as `Backend.submit` describes. The module must have been loaded. */
  async run(
    batch: PackedBatch,
    aliases: Alias[],
    report: Report<Packed>,
    signal: AbortSignal,
  ): Promise<Ending> {
    const { op, timeout, packsResults = false } = batch;
    const journal = this.#journal;
    const start = sharedNow();
    let done = 0;
    let isStopped = false;
    let fatal: Ending["fatal"];

    function forward(outcomes: readonly Packed[]): void {
      if (isStopped) return;
      done += outcomes.length;
      report(outcomes);
    }

    /** Reports the new outcomes, and gives the position of a call that was still running, or -1. */
    function collect(): number {
      const { running } = journal;
      forward(journal.read());
      return running >= done && !isStopped ? running : -1;
    }

    /** Ignores whatever the thread does from now on. */
    function stop(): void {
      journal.stop();
      isStopped = true;
    }

    journal.clear();
    const unlisten = onAbort(signal, () => {
      collect();
      stop();
    });
    const timer = setInterval(() => {
      const position = collect();
      if (position < 0 || sharedNow() - journal.startedAt <= timeout) return;
      fatal = { position, outcome: timedOut(op, timeout) };
      stop();
      this.end();
    }, POLL_MS);

    try {
      const context = this.#changedContext(batch.plan);
      const plan = this.#planMessage(batch.plan.text);
      const calls = batch.calls.map(copyOf);
      const request = { op, plan, aliases, calls, timeout, packsResults, context };
      const buffers = buffersOf([plan.text, ...calls]);
      const { ms, overflow } = await this.#request<RunResult>("run", request, buffers);
      collect();
      forward(overflow);
      return { ms, done, fatal };
    } catch (error) {
      if (this.isAlive) throw error;
      // The thread has ended. If a call was running, that call fails. If none was, the rest are
      // submitted again, unless the thread was new and ran nothing: the next would do the same.
      const position = collect();
      if (position >= 0) fatal = { position, outcome: failure(crashError(op, error)) };
      else if (done === 0 && !isStopped && !this.#hasRun) throw crashError(op, error);
      return { ms: sharedNow() - start, done, fatal };
    } finally {
      this.#hasRun = true;
      clearInterval(timer);
      unlisten();
    }
  }

  /** Rejects the pending request at once, and resolves when the thread has exited or is given up on. */
  end(): Promise<void> {
    this.isAlive = false;
    this.#ended ??= awaitExit(this.#piscina.destroy(), Atomics.load(this.#systemId, 0));
    return this.#ended;
  }

  #changedContext(plan: PackedBatch["plan"]): string | undefined {
    if (this.#plansSeen.has(plan)) return undefined;
    this.#plansSeen.add(plan);
    const sent = this.#context;
    this.#context = readContext();
    return this.#context === sent ? undefined : this.#context;
  }

  #planMessage(text: Packed): PlanMessage {
    if (text.length < LARGE_PLAN) return { text };
    const cachedId = this.#planIds.get(text);
    if (cachedId !== undefined) return { id: cachedId };
    const id = this.#nextPlanId++;
    return { text: copyOf(text), id, evict: this.#planIds.add(text, id, text.length) };
  }

  async #request<T extends object>(
    name: string,
    request: LoadRequest | RunRequest,
    transferList: ArrayBuffer[] = [],
  ): Promise<T> {
    const reply = await new Promise<Reply<T>>((resolve, reject) => {
      this.#rejectRequest = reject;
      this.#piscina.run(request, { name, transferList }).then(resolve, reject);
    });
    if ("error" in reply) throw unpackError(reply.error);
    return reply;
  }
}

function crashError(op: string, cause: unknown): Error {
  const { message = String(cause), code } = Object(cause);
  const error = new Error(`${op}: the thread ended during this call: ${message}`, { cause });
  return code === undefined ? error : Object.assign(error, { code });
}
