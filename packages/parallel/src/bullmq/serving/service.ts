import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { identity } from "@millrace/core";
import { writePlan } from "@millrace/task/extend";
import type { Backend } from "../../executor/backend.ts";
import type { Address } from "../redis/address.ts";
import { Link, RECONNECT_MS } from "../redis/link.ts";
import { loadPeers } from "../redis/peers.ts";
import { announce, withdraw } from "../redis/presence.ts";
import { JobRunner } from "./job-runner.ts";
import { onSigterm } from "./sigterm.ts";
import { type Intake, takeJobs } from "./take-jobs.ts";

/** A worker's life, from loading its module to finishing its last job. */
export class Service {
  readonly ready: Promise<void>;
  readonly #who: string;
  readonly #unlisten = onSigterm(() => this.close());
  #link: Link | undefined;
  #runner: JobRunner | undefined;
  #intake: Intake | undefined;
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
    const { pool, address, lockDuration } = this;
    const runner = new JobRunner(pool, link.redis);
    const options = { address, connection: link.redis, concurrency: pool.width, lockDuration };
    this.#runner = runner;
    this.#intake = takeJobs(peers, options, (job) => runner.run(job));
    await link.within(this.#intake.ready);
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

  /** Waits for the running jobs, for as long as Redis is there to take their results. */
  async #finish(): Promise<void> {
    const link = this.#link;
    if (!link || !this.#intake) return;
    const drained = this.#intake.drain().then(() => true);
    do await link.within(link.redis.ping());
    while (!(await Promise.race([drained, sleep(RECONNECT_MS, false, { ref: false })])));
    clearInterval(this.#heartbeat);
    await link.within(withdraw(link.redis, this.address.name, this.#who));
  }

  async #release(): Promise<void> {
    this.#unlisten();
    clearInterval(this.#heartbeat);
    this.#link?.end();
    this.#runner?.abandon();
    await Promise.all([this.#intake?.end(), this.pool.close()]);
  }
}
