import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { identity } from "@millrace/core";
import { writePlan } from "@millrace/task/extend";
import type { Worker } from "bullmq";
import type { Backend } from "../../executor/backend.ts";
import type { Address } from "../redis/address.ts";
import { Link, RECONNECT_MS } from "../redis/link.ts";
import { loadPeers, type Peers } from "../redis/peers.ts";
import { announce, withdraw } from "../redis/presence.ts";
import { JobRunner } from "./job-runner.ts";
import { onSigterm } from "./sigterm.ts";

/** The runner gives up on single calls long before BullMQ is to give up on their whole job. */
const MOST_STALLS = 100;
/** Jobs that are not ours fail, and the latest are kept for somebody to look at. */
const KEEP_FAILED = { count: 100, age: 3600 };

/** A worker's life, from loading its module to finishing its last job. */
export class Service {
  readonly ready: Promise<void>;
  readonly #who: string;
  readonly #unlisten = onSigterm(() => this.close());
  #link: Link | undefined;
  #runner: JobRunner | undefined;
  #worker: Worker | undefined;
  #heartbeat: NodeJS.Timeout | undefined;
  #closed: Promise<void> | undefined;

  constructor(
    private readonly pool: Backend,
    private readonly address: Address,
    private readonly lockDuration: number,
  ) {
    this.#who = `${pool.width}:${randomUUID()}`;
    this.ready = this.#start().catch(async (error: unknown) => {
      await this.#release();
      throw error;
    });
  }

  close(): Promise<void> {
    // A worker that failed to start holds nothing.
    this.#closed ??= this.ready.then(
      () => this.#finish().finally(() => this.#release()),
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
      announce(link.redis, this.address.name, this.#who, this.lockDuration);
    await link.within(beat());
    this.#heartbeat = setInterval(() => {
      if (link.redis.status === "ready") beat().catch(() => {});
    }, this.lockDuration / 5);
    this.#worker = this.#takeJobs(peers, link);
    await link.within(this.#worker.waitUntilReady());
  }

  /** An empty batch for each thread makes it start. */
  async #loadModule(): Promise<void> {
    const batch = { op: "serve", plan: writePlan("serve", identity), calls: [], timeout: Infinity };
    const { signal } = new AbortController();
    const { pool } = this;
    await Promise.all(
      Array.from({ length: pool.width }, () => pool.submit(batch, () => {}, signal)),
    );
  }

  #takeJobs({ Worker }: Peers, { redis }: Link): Worker {
    const { name, host, censor } = this.address;
    const runner = new JobRunner(this.pool, redis);
    this.#runner = runner;
    const worker = new Worker(name, (job) => runner.run(job), {
      connection: redis,
      concurrency: this.pool.width,
      lockDuration: this.lockDuration,
      stalledInterval: Math.ceil(this.lockDuration / 5),
      maxStalledCount: MOST_STALLS,
      runRetryDelay: RECONNECT_MS,
      drainDelay: 1,
      removeOnFail: KEEP_FAILED,
    });
    worker.on("failed", (job, { message }) => {
      process.emitWarning(`serve: job ${JSON.stringify(job?.id)} failed: ${censor(message)}`);
    });
    // An outage gives an error at every try to reconnect, and one warning is enough.
    let hasWarned = false;
    redis.on("ready", () => {
      hasWarned = false;
    });
    worker.on("error", (error) => {
      if (hasWarned || this.#closed) return;
      hasWarned = true;
      const why = censor(error.message || String(Object(error).code));
      process.emitWarning(`serve: carrying on after an error from Redis at ${host}: ${why}`);
    });
    return worker;
  }

  /** Waits for the running jobs, for as long as Redis is there to take their results. */
  async #finish(): Promise<void> {
    const link = this.#link;
    if (!link || !this.#worker) return;
    // BullMQ's own graceful `close` waits for Redis without end, and cannot be forced afterwards.
    const paused = this.#worker.pause().then(() => true);
    // The loop may end without looking at it.
    paused.catch(() => {});
    do await link.within(link.redis.ping());
    while (!(await Promise.race([paused, sleep(RECONNECT_MS, false, { ref: false })])));
    clearInterval(this.#heartbeat);
    await link.within(withdraw(link.redis, this.address.name, this.#who));
  }

  async #release(): Promise<void> {
    this.#unlisten();
    clearInterval(this.#heartbeat);
    this.#link?.end();
    this.#runner?.abandon();
    await Promise.all([this.#worker?.close(true), this.pool.close()]);
  }
}
