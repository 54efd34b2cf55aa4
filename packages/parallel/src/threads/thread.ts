import { fileURLToPath } from "node:url";
import { Piscina } from "piscina";
import { unpackError } from "../calls/errors.ts";
import { Journal } from "./journal.ts";
import { KeptPlans } from "./kept-plans.ts";
import type { Loaded, LoadRequest, Ran, Reply, RunRequest } from "./messages.ts";

/** A thread loads the built worker, even when this file is run from its source. */
function workerFile(): string {
  const here = import.meta.url;
  return fileURLToPath(new URL(here.endsWith(".ts") ? "../../dist/worker.js" : "worker.js", here));
}

/**
 * One worker thread, for its whole life. It is a piscina pool of one, since a larger pool tells
 * neither which thread takes a task nor when one is replaced, and plans are kept by thread.
 */
export class Thread {
  readonly journal = new Journal();
  readonly plans = new KeptPlans();
  isAlive = true;
  /** Once it has run a batch, it may die between calls of what an earlier one left behind. */
  hasRun = false;
  #ended: Promise<void> | undefined;
  #fail: ((error: unknown) => void) | undefined;
  readonly #piscina = new Piscina({
    filename: workerFile(),
    // Left to look for a default handler, piscina falls back on generated code, which a host may forbid.
    name: "load",
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: Number.POSITIVE_INFINITY,
    // Waiting on atomics would freeze the timers and sockets of the user's module between batches.
    atomics: "disabled",
    recordTiming: false,
  });

  constructor() {
    this.#piscina.on("error", (error) => this.#fail?.(error));
    this.#piscina.on("workerDestroy", () => {
      this.isAlive = false;
    });
  }

  load(url: string, compiles: boolean): Promise<Loaded> {
    return this.#ask("load", { url, compiles, journal: this.journal.memory });
  }

  run(request: RunRequest): Promise<Ran> {
    return this.#ask("run", request);
  }

  /** Rejects the request under way at once, and resolves when the thread has gone. */
  end(): Promise<void> {
    this.isAlive = false;
    this.#ended ??= this.#piscina.destroy();
    return this.#ended;
  }

  async #ask<T extends object>(name: string, request: LoadRequest | RunRequest): Promise<T> {
    const reply = await new Promise<Reply<T>>((resolve, reject) => {
      this.#fail = reject;
      this.#piscina.run(request, { name }).then(resolve, reject);
    });
    if ("refusal" in reply) throw unpackError(reply.refusal);
    return reply;
  }
}
