import { hash } from "node:crypto";
import { LARGE_PLAN, type Plan } from "../../calls/plans.ts";
import type { Batch } from "../../executor/backend.ts";
import type { Link } from "../redis/link.ts";
import { pack, runningField, TTL_MS } from "../redis/protocol.ts";

/** A plan that no batch uses stays this long, because the next call is likely to need it. */
const LINGER_MS = 2000;

// Sets a field, renews the hash, and tells whether a second field exists.
const PUT = `
  redis.call("HSET", KEYS[1], ARGV[1], ARGV[2])
  redis.call("PEXPIRE", KEYS[1], ARGV[3])
  return redis.call("HEXISTS", KEYS[1], ARGV[4])`;

interface SharedPlan {
  readonly jobs: Set<string>;
  usedAt: number;
  upload?: Promise<unknown> | undefined;
}

/** The Redis hash that holds a caller's batches, and one copy of each of its large plans. */
export class PayloadStore {
  readonly #fields = new WeakMap<Plan, string>();
  readonly #plans = new Map<string, SharedPlan>();

  constructor(
    private readonly link: Link,
    readonly key: string,
  ) {}

  async put(job: string, { op, plan, timeout, calls }: Batch): Promise<void> {
    const { text } = plan;
    if (text.length < LARGE_PLAN) {
      await this.#set(job, pack({ op, plan: { text }, timeout }, calls));
      return;
    }
    const field = this.#fields.get(plan) ?? `plan:${hash("sha256", text, "hex")}`;
    const shared = this.#plans.get(field) ?? { jobs: new Set(), usedAt: 0 };
    this.#fields.set(plan, field);
    this.#plans.set(field, shared);
    shared.jobs.add(job);
    // Ask each time whether the plan is there: Redis may have restarted, or the hash expired.
    if (await this.#set(job, pack({ op, plan: { field }, timeout }, calls), field)) return;
    shared.upload ??= this.#set(field, text).finally(() => {
      shared.upload = undefined;
    });
    await shared.upload;
  }

  async remove(job: string): Promise<void> {
    for (const shared of this.#plans.values()) {
      if (shared.jobs.delete(job)) shared.usedAt = performance.now();
    }
    await Promise.all([this.#delete([job, runningField(job)]), this.#dropUnused()]);
  }

  async renew(): Promise<void> {
    const renewed = this.link.within(this.link.redis.pexpire(this.key, TTL_MS));
    await Promise.all([renewed, this.#dropUnused()]);
  }

  async #dropUnused(): Promise<void> {
    const unused: string[] = [];
    for (const [field, { jobs, usedAt }] of this.#plans) {
      if (jobs.size > 0 || performance.now() - usedAt < LINGER_MS) continue;
      this.#plans.delete(field);
      unused.push(field);
    }
    if (unused.length > 0) await this.#delete(unused);
  }

  #delete(fields: string[]): Promise<unknown> {
    return this.link.within(this.link.redis.hdel(this.key, ...fields));
  }

  /** Sets a field, and tells whether the field `other` exists. */
  #set(field: string, text: string, other = ""): Promise<unknown> {
    return this.link.within(this.link.redis.eval(PUT, 1, this.key, field, text, TTL_MS, other));
  }
}
