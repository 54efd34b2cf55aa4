import type { Job } from "bullmq";
import type { Redis } from "ioredis";
import { packError } from "../../calls/errors.ts";
import { failure, type Outcome } from "../../calls/outcome.ts";
import type { Backend, Batch } from "../../executor/backend.ts";
import { JOB_NAME, MOST_TRIES, type Order, unpack } from "../redis/protocol.ts";
import { Errand } from "./errand.ts";
import { PlanCache } from "./plan-cache.ts";
import { Turns } from "./turns.ts";

/** The longest that outcomes wait for a slow call behind them in their batch. */
const HOLD_MS = 100;

/** Runs the batch that each job points to, and replies to its caller. */
export class JobRunner {
  readonly #plans = new PlanCache();
  readonly #turns = new Turns();
  readonly #errands = new Set<Errand>();

  constructor(
    private readonly pool: Backend,
    private readonly redis: Redis,
  ) {}

  async run({ id = "", name, data, queueName, stalledCounter }: Job<unknown>): Promise<void> {
    const { caller } = Object(data);
    if (name !== JOB_NAME || typeof caller !== "string") {
      throw new TypeError("it is malformed, or was not made by a matching release of queue()");
    }
    const errand = new Errand(this.redis, queueName, caller, id);
    this.#errands.add(errand);
    try {
      const batch = await this.#fetch(errand, id);
      // If the caller still wants it, it sees the job vanish and sends another.
      if (!batch) return;
      const isLastTry = stalledCounter >= MOST_TRIES - 1;
      if (!isLastTry) await this.#turns.together(() => this.#all(errand, batch));
      else await this.#turns.alone(() => this.#oneByOne(errand, batch));
    } catch (error) {
      if (!errand.signal.aborted) await errand.reply(0, [], { refusal: packError(error) });
    } finally {
      this.#errands.delete(errand);
      errand.end();
    }
  }

  /** Gives up the jobs that are running, without a reply. */
  abandon(): void {
    for (const errand of this.#errands) errand.end();
  }

  async #fetch(errand: Errand, job: string): Promise<Batch | undefined> {
    const order = await errand.read(job);
    if (order === null) return undefined;
    const [{ op, plan, timeout }, calls] = unpack<Order>(order);
    const text =
      "text" in plan ? plan.text : await this.#plans.get(plan.field, () => errand.read(plan.field));
    if (text === null) return undefined;
    return { op, plan: { text, tasks: [] }, calls, timeout: timeout ?? Number.POSITIVE_INFINITY };
  }

  async #all(errand: Errand, batch: Batch): Promise<void> {
    const outcomes: Outcome[] = [];
    let sent = 0;
    const timer = setInterval(() => {
      if (sent === outcomes.length) return;
      // If this fails, the caller sees a gap and sends the rest again.
      errand.reply(sent, outcomes.slice(sent)).catch(() => {});
      sent = outcomes.length;
    }, HOLD_MS);
    const ms = await this.#compute(errand, batch, outcomes).finally(() => clearInterval(timer));
    await errand.reply(sent, outcomes.slice(sent), { ms });
  }

  /**
   * The last try of a job whose workers keep dying. With nothing else running, and each call marked
   * before it starts, the next worker knows which one to blame.
   */
  async #oneByOne(errand: Errand, batch: Batch): Promise<void> {
    const start = performance.now();
    const killer = await errand.marked();
    if (killer !== undefined) {
      const message = `${batch.op}: gave up on this call after ${MOST_TRIES} tries, as the worker process died each time`;
      await errand.reply(killer, [failure(new Error(message))]);
    }
    for (let next = (killer ?? -1) + 1; next < batch.calls.length; ) {
      await errand.mark(next);
      const calls = batch.calls.slice(next, next + 1);
      const outcomes: Outcome[] = [];
      await this.#compute(errand, { ...batch, calls }, outcomes);
      await errand.reply(next, outcomes);
      next += outcomes.length;
    }
    await errand.reply(0, [], { ms: performance.now() - start });
  }

  /** Adds to `outcomes` as calls finish, and gives the milliseconds that they took. */
  async #compute({ signal }: Errand, batch: Batch, outcomes: Outcome[]): Promise<number> {
    signal.throwIfAborted();
    const ms = await this.pool.submit(batch, (next) => outcomes.push(...next), signal);
    signal.throwIfAborted();
    return ms;
  }
}
