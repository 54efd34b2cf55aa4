import { fileURLToPath } from "node:url";
import { Piscina } from "piscina";
import { unpackError } from "../calls/errors.ts";
import { LARGE_PLAN, PlanCache } from "../calls/plans.ts";
import type { Batch } from "../executor/backend.ts";
import { Journal } from "./journal.ts";
import type {
  Alias,
  Loaded,
  LoadRequest,
  PlanMessage,
  Reply,
  RunRequest,
  RunResult,
} from "./messages.ts";

/** A thread loads the built worker, even when this file is run from its source. */
function workerFile(): string {
  const here = import.meta.url;
  return fileURLToPath(new URL(here.endsWith(".ts") ? "../../dist/worker.js" : "worker.js", here));
}

/**
 * One worker thread, as a piscina pool of one. Each thread has its own journal and cached plans, and
 * a larger pool would not say which thread takes a task, nor when it replaces one.
 */
export class Thread {
  readonly journal = new Journal();
  isAlive = true;
  /** Whether it has run a batch. If so, a timer that an earlier call left may crash it between calls. */
  hasRun = false;
  /** The ids of the plans that the thread has cached, by their text. */
  readonly #planIds = new PlanCache<number>();
  #nextPlanId = 0;
  #ended: Promise<void> | undefined;
  #rejectRequest: ((error: unknown) => void) | undefined;
  readonly #piscina = new Piscina({
    filename: workerFile(),
    // Without a name, piscina finds the handler by generating code, which a host may forbid.
    name: "load",
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: Number.POSITIVE_INFINITY,
    // Waiting on atomics would freeze the timers and sockets of the user's module between batches.
    atomics: "disabled",
    recordTiming: false,
  });

  constructor() {
    this.#piscina.on("error", (error) => this.#rejectRequest?.(error));
    this.#piscina.on("workerDestroy", () => {
      this.isAlive = false;
    });
  }

  load(url: string, usesTsx: boolean): Promise<Loaded> {
    return this.#request("load", { url, usesTsx, journal: this.journal.memory });
  }

  run({ op, plan, calls, timeout }: Batch, aliases: readonly Alias[]): Promise<RunResult> {
    return this.#request("run", {
      op,
      plan: this.#planMessage(plan.text),
      aliases,
      calls,
      timeout,
    });
  }

  /** Rejects the pending request at once, and resolves when the thread has exited. */
  end(): Promise<void> {
    this.isAlive = false;
    this.#ended ??= this.#piscina.destroy();
    return this.#ended;
  }

  #planMessage(text: string): PlanMessage {
    if (text.length < LARGE_PLAN) return { text };
    const cachedId = this.#planIds.get(text);
    if (cachedId !== undefined) return { id: cachedId };
    const id = this.#nextPlanId++;
    return { text, id, evict: this.#planIds.add(text, id, text.length) };
  }

  async #request<T extends object>(name: string, request: LoadRequest | RunRequest): Promise<T> {
    const reply = await new Promise<Reply<T>>((resolve, reject) => {
      this.#rejectRequest = reject;
      this.#piscina.run(request, { name }).then(resolve, reject);
    });
    if ("error" in reply) throw unpackError(reply.error);
    return reply;
  }
}
