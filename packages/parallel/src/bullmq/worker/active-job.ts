import type { Redis } from "ioredis";
import { packError } from "../../calls/errors.ts";
import { failure, type Outcome } from "../../calls/outcome.ts";
import type { PlanCache } from "../../calls/plans.ts";
import type { Backend, Batch } from "../../executor/backend.ts";
import { onAbort } from "../../internal/abort.ts";
import type { BatchHeader, CallerKeys, JobEnd } from "../redis/protocol.ts";
import { MAX_ATTEMPTS, pack, runningField, TTL_MS, unpack } from "../redis/protocol.ts";
import type { SharedLock } from "./shared-lock.ts";

/** How often a running job checks whether its caller has cancelled it. */
const POLL_MS = 500;
/** How often finished outcomes are sent, so that a slow call does not hold back those before it. */
const FLUSH_MS = 100;

// Both scripts do nothing once the caller has deleted the batch, as nobody would clean up after them.
const REPLY = `
  if redis.call("HEXISTS", KEYS[1], ARGV[1]) == 0 then return end
  redis.call("RPUSH", KEYS[2], ARGV[2])
  redis.call("PEXPIRE", KEYS[2], ARGV[3])
  redis.call("HDEL", KEYS[1], ARGV[4])`;

const SET_RUNNING = `
  if redis.call("HEXISTS", KEYS[1], ARGV[1]) == 1 then redis.call("HSET", KEYS[1], ARGV[2], ARGV[3]) end`;

/** What all the jobs of one worker share. */
export interface JobContext {
  readonly pool: Backend;
  readonly redis: Redis;
  readonly plans: PlanCache<string>;
  readonly lock: SharedLock;
  /** Aborting it stops the running jobs without a reply, so that other workers take them over. */
  readonly stopped: AbortSignal;
}

/** A job that a worker has taken. It fetches the batch, runs it, and replies to the caller. */
export class ActiveJob {
  readonly #cancellation = new AbortController();

  constructor(
    private readonly context: JobContext,
    private readonly id: string,
    private readonly keys: CallerKeys,
  ) {}

  /** `stalls` is the number of workers that have died while they held this job. */
  async run(stalls: number): Promise<void> {
    const { redis, lock, stopped } = this.context;
    const cancel = (): void => this.#cancellation.abort();
    const unlisten = onAbort(stopped, cancel);
    const timer = setInterval(async () => {
      if (redis.status !== "ready") return;
      if ((await redis.hexists(this.keys.payloads, this.id).catch(() => 1)) === 0) cancel();
    }, POLL_MS).unref();
    try {
      const batch = await this.#fetchBatch();
      // The payload is gone. A caller that is still waiting will see the job vanish, and resend it.
      if (!batch) return;
      if (stalls < MAX_ATTEMPTS - 1) await lock.shared(() => this.#runBatch(batch));
      else await lock.exclusive(() => this.#runOneByOne(batch));
    } catch (error) {
      if (!this.#cancellation.signal.aborted)
        await this.#reply(0, [], { refusal: packError(error) });
    } finally {
      clearInterval(timer);
      unlisten();
    }
  }

  async #fetchBatch(): Promise<Batch | undefined> {
    const { redis, plans } = this.context;
    const payload = await redis.hget(this.keys.payloads, this.id);
    if (payload === null) return undefined;
    const [{ op, plan, timeout }, calls] = unpack<BatchHeader>(payload);
    const text =
      "text" in plan
        ? plan.text
        : (plans.get(plan.field) ?? (await redis.hget(this.keys.payloads, plan.field)));
    if (text === null) return undefined;
    if ("field" in plan) plans.add(plan.field, text, text.length);
    return { op, plan: { text, tasks: [] }, calls, timeout: timeout ?? Number.POSITIVE_INFINITY };
  }

  async #runBatch(batch: Batch): Promise<void> {
    const outcomes: Outcome[] = [];
    let sent = 0;
    const timer = setInterval(() => {
      if (sent === outcomes.length) return;
      // If this fails, the caller sees a gap and sends the rest again.
      this.#reply(sent, outcomes.slice(sent)).catch(() => {});
      sent = outcomes.length;
    }, FLUSH_MS);
    const ms = await this.#submit(batch, outcomes).finally(() => clearInterval(timer));
    await this.#reply(sent, outcomes.slice(sent), { ms });
  }

  /**
   * The last attempt at a job whose workers keep dying. Nothing else runs meanwhile, and each call is
   * recorded until its reply, so if this worker dies too the next one knows which call killed it.
   */
  async #runOneByOne(batch: Batch): Promise<void> {
    const { id, keys, context } = this;
    const start = performance.now();
    const crashed = await context.redis.hget(keys.payloads, runningField(id));
    if (crashed !== null) {
      const message = `${batch.op}: gave up on this call after ${MAX_ATTEMPTS} tries, as the worker process died each time`;
      await this.#reply(Number(crashed), [failure(new Error(message))]);
    }
    for (let next = Number(crashed ?? -1) + 1; next < batch.calls.length; ) {
      await context.redis.eval(SET_RUNNING, 1, keys.payloads, id, runningField(id), next);
      const outcomes: Outcome[] = [];
      await this.#submit({ ...batch, calls: batch.calls.slice(next, next + 1) }, outcomes);
      await this.#reply(next, outcomes);
      next += outcomes.length;
    }
    await this.#reply(0, [], { ms: performance.now() - start });
  }

  /** Adds to `outcomes` as calls finish, and returns the milliseconds that they took. */
  async #submit(batch: Batch, outcomes: Outcome[]): Promise<number> {
    const { signal } = this.#cancellation;
    signal.throwIfAborted();
    const ms = await this.context.pool.submit(batch, (next) => outcomes.push(...next), signal);
    signal.throwIfAborted();
    return ms;
  }

  async #reply(from: number, outcomes: readonly Outcome[], end?: JobEnd): Promise<void> {
    const { id, keys } = this;
    const args = [id, pack({ job: id, from, end }, outcomes), TTL_MS, runningField(id)];
    await this.context.redis.eval(REPLY, 2, keys.payloads, keys.replies, ...args);
  }
}
