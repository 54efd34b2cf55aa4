import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { identity } from "@millrace/core";
import { writePlan } from "@millrace/task/extend";
import type { Backend } from "../../executor/backend.ts";
import type { Address } from "../redis/address.ts";
import { deregister, heartbeat } from "../redis/heartbeats.ts";
import { Link, RECONNECT_MS } from "../redis/link.ts";
import { loadPeers } from "../redis/peers.ts";
import { type Consumer, startConsumer } from "./consumer.ts";
import { JobRunner } from "./job-runner.ts";
import { onSigterm } from "./sigterm.ts";

/** Starts a worker's threads, heartbeat and BullMQ consumer, and shuts them down in order. */
export class WorkerLifecycle {
  readonly ready: Promise<void>;
  /** This worker's entry in the set of running workers. */
  readonly #member: string;
  readonly #unlisten = onSigterm(() => this.close());
  #link: Link | undefined;
  #runner: JobRunner | undefined;
  #consumer: Consumer | undefined;
  #heartbeatTimer: NodeJS.Timeout | undefined;
  #closed: Promise<void> | undefined;

  constructor(
    private readonly pool: Backend,
    private readonly address: Address,
    private readonly lockDuration: number,
  ) {
    this.#member = `${pool.width}:${randomUUID()}`;
    this.ready = this.#start().catch(async (error: unknown) => {
      await this.#release();
      throw error;
    });
  }

  close(): Promise<void> {
    // A worker that failed to start holds nothing.
    this.#closed ??= this.ready.then(
      () => this.#drain().finally(() => this.#release()),
      () => {},
    );
    return this.#closed;
  }

  async #start(): Promise<void> {
    const [peers] = await Promise.all([loadPeers("serve"), this.#loadModule()]);
    if (this.#closed) return;
    const link = new Link(peers, this.address);
    this.#link = link;
    const beat = (): Promise<unknown> =>
      heartbeat(link.redis, this.address.name, this.#member, this.lockDuration);
    await link.within(beat());
    this.#heartbeatTimer = setInterval(() => {
      if (link.redis.status === "ready") beat().catch(() => {});
    }, this.lockDuration / 5);
    const { pool, address, lockDuration } = this;
    const runner = new JobRunner(pool, link.redis);
    const options = { address, connection: link.redis, concurrency: pool.width, lockDuration };
    this.#runner = runner;
    this.#consumer = startConsumer(peers, options, (job) => runner.run(job));
    await link.within(this.#consumer.ready);
  }

  /** Starts every thread by giving it an empty batch, so that a broken module rejects `ready`. */
  async #loadModule(): Promise<void> {
    const batch = { op: "serve", plan: writePlan("serve", identity), calls: [], timeout: Infinity };
    const { signal } = new AbortController();
    const { pool } = this;
    await Promise.all(
      Array.from({ length: pool.width }, () => pool.submit(batch, () => {}, signal)),
    );
  }

  /** Waits for the running jobs, and rejects if Redis stops answering meanwhile. */
  async #drain(): Promise<void> {
    const link = this.#link;
    if (!link || !this.#consumer) return;
    const drained = this.#consumer.drain().then(() => true);
    do await link.within(link.redis.ping());
    while (!(await Promise.race([drained, sleep(RECONNECT_MS, false, { ref: false })])));
    clearInterval(this.#heartbeatTimer);
    await link.within(deregister(link.redis, this.address.name, this.#member));
  }

  async #release(): Promise<void> {
    this.#unlisten();
    clearInterval(this.#heartbeatTimer);
    this.#link?.end();
    this.#runner?.abortAll();
    await Promise.all([this.#consumer?.end(), this.pool.close()]);
  }
}
