import { failure } from "../../calls/outcome.ts";
import type { Backend, Batch, Report } from "../../executor/backend.ts";
import { checkMayOpenPool } from "../../threads/nesting.ts";
import type { Address } from "../redis/address.ts";
import { loadPeers, type Peers } from "../redis/peers.ts";
import { MOST_TRIES } from "../redis/protocol.ts";
import { Fleet } from "./fleet.ts";
import { Session } from "./session.ts";

/** Sends each batch as a job, and sends it again if Redis loses it. */
export class QueueBackend implements Backend {
  readonly depth = Fleet.DEPTH;
  readonly #fleet: Fleet;
  #peers: Promise<Peers> | undefined;
  #session: Session | undefined;

  constructor(
    private readonly address: Address,
    workerTimeout: number,
  ) {
    this.#fleet = new Fleet(address, workerTimeout);
  }

  get width(): number {
    return this.#fleet.width;
  }

  onWiden(listener: () => void): () => void {
    return this.#fleet.onWiden(listener);
  }

  async submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number> {
    checkMayOpenPool();
    this.#peers ??= loadPeers("queue");
    const peers = await this.#peers;
    await this.#fleet.enter(signal);
    try {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        signal.throwIfAborted();
        if (!this.#session?.isUsable) this.#session = new Session(peers, this.address, this.#fleet);
        const ms = await this.#session.run(batch, report, signal);
        if (ms !== "lost") return ms;
      }
      const message = `${batch.op}: the job for this call vanished from Redis ${MOST_TRIES} times. See that nothing removes jobs, and that maxmemory-policy is noeviction`;
      report(Array(batch.calls.length).fill(failure(new Error(message))));
      return 0;
    } finally {
      this.#fleet.leave();
    }
  }

  async close(): Promise<void> {
    await this.#session?.close();
  }
}
