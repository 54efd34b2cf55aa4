import type { Job } from "bullmq";
import type { Redis } from "ioredis";
import { packError } from "../../calls/errors.ts";
import { failure, type Outcome } from "../../calls/outcome.ts";
import { PlanCache } from "../../calls/plans.ts";
import type { Backend, Batch } from "../../executor/backend.ts";
import { type BatchHeader, JOB_NAME, MAX_ATTEMPTS, unpack } from "../redis/protocol.ts";
import { JobChannel } from "./job-channel.ts";
import { SharedLock } from "./shared-lock.ts";

/** How often finished outcomes are sent, so that a slow call does not hold back those before it. */
const FLUSH_MS = 100;

/** Runs the batch that each job points to, and replies to its caller. */
export class JobRunner {
  readonly #plans = new PlanCache<string>();
  readonly #lock = new SharedLock();
  readonly #channels = new Set<JobChannel>();

  constructor(
    private readonly pool: Backend,
    private readonly redis: Redis,
  ) {}

  async run({ id = "", name, data, queueName, stalledCounter }: Job<unknown>): Promise<void> {
    const { caller } = Object(data);
    if (name !== JOB_NAME || typeof caller !== "string") {
      throw new TypeError("it is malformed, or was not made by a matching release of queue()");
    }
    const channel = new JobChannel(this.redis, queueName, caller, id);
    this.#channels.add(channel);
    try {
      const batch = await this.#fetchBatch(channel, id);
      // The payload is gone. A caller that is still waiting will see the job vanish, and resend it.
      if (!batch) return;
      const isLastAttempt = stalledCounter >= MAX_ATTEMPTS - 1;
      if (!isLastAttempt) await this.#lock.shared(() => this.#runBatch(channel, batch));
      else await this.#lock.exclusive(() => this.#runOneByOne(channel, batch));
    } catch (error) {
      if (!channel.signal.aborted) await channel.reply(0, [], { refusal: packError(error) });
    } finally {
      this.#channels.delete(channel);
      channel.close();
    }
  }

  /** Stops the running jobs without replying, so that other workers take them over. */
  abortAll(): void {
    for (const channel of this.#channels) channel.close();
  }

  async #fetchBatch(channel: JobChannel, job: string): Promise<Batch | undefined> {
    const payload = await channel.read(job);
    if (payload === null) return undefined;
    const [{ op, plan, timeout }, calls] = unpack<BatchHeader>(payload);
    const text = "text" in plan ? plan.text : await this.#fetchPlan(channel, plan.field);
    if (text === null) return undefined;
    return { op, plan: { text, tasks: [] }, calls, timeout: timeout ?? Number.POSITIVE_INFINITY };
  }

  async #fetchPlan(channel: JobChannel, field: string): Promise<string | null> {
    const text = this.#plans.get(field) ?? (await channel.read(field));
    if (text !== null) this.#plans.add(field, text, text.length);
    return text;
  }

  async #runBatch(channel: JobChannel, batch: Batch): Promise<void> {
    const outcomes: Outcome[] = [];
    let sent = 0;
    const timer = setInterval(() => {
      if (sent === outcomes.length) return;
      // If this fails, the caller sees a gap and sends the rest again.
      channel.reply(sent, outcomes.slice(sent)).catch(() => {});
      sent = outcomes.length;
    }, FLUSH_MS);
    const ms = await this.#submit(channel, batch, outcomes).finally(() => clearInterval(timer));
    await channel.reply(sent, outcomes.slice(sent), { ms });
  }

  /**
   * The last attempt at a job whose workers keep dying. Nothing else runs meanwhile, and each call is
   * recorded before it starts, so if this worker dies too the next one knows which call killed it.
   */
  async #runOneByOne(channel: JobChannel, batch: Batch): Promise<void> {
    const start = performance.now();
    const crashed = await channel.getRunning();
    if (crashed !== undefined) {
      const message = `${batch.op}: gave up on this call after ${MAX_ATTEMPTS} tries, as the worker process died each time`;
      await channel.reply(crashed, [failure(new Error(message))]);
    }
    for (let next = (crashed ?? -1) + 1; next < batch.calls.length; ) {
      await channel.setRunning(next);
      const calls = batch.calls.slice(next, next + 1);
      const outcomes: Outcome[] = [];
      await this.#submit(channel, { ...batch, calls }, outcomes);
      await channel.reply(next, outcomes);
      next += outcomes.length;
    }
    await channel.reply(0, [], { ms: performance.now() - start });
  }

  /** Adds to `outcomes` as calls finish, and returns the milliseconds that they took. */
  async #submit({ signal }: JobChannel, batch: Batch, outcomes: Outcome[]): Promise<number> {
    signal.throwIfAborted();
    const ms = await this.pool.submit(batch, (next) => outcomes.push(...next), signal);
    signal.throwIfAborted();
    return ms;
  }
}
