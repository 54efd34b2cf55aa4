import type { Redis } from "ioredis";
import type { Outcome } from "../../calls/outcome.ts";
import {
  type JobEnd,
  pack,
  payloadsKey,
  repliesKey,
  runningField,
  TTL_MS,
} from "../redis/protocol.ts";

/** How often a running job checks whether its caller has cancelled it. */
const POLL_MS = 500;

// Both scripts do nothing once the caller has deleted the batch, as nobody would clean up after them.
const REPLY = `
  if redis.call("HEXISTS", KEYS[1], ARGV[1]) == 0 then return end
  redis.call("RPUSH", KEYS[2], ARGV[2])
  redis.call("PEXPIRE", KEYS[2], ARGV[3])
  redis.call("HDEL", KEYS[1], ARGV[4])`;

const SET_RUNNING = `
  if redis.call("HEXISTS", KEYS[1], ARGV[1]) == 1 then redis.call("HSET", KEYS[1], ARGV[2], ARGV[3]) end`;

/** What a worker reads from, and writes to, the caller of one job. */
export class JobChannel {
  readonly #payloadsKey: string;
  readonly #repliesKey: string;
  readonly #cancellation = new AbortController();
  readonly #timer: NodeJS.Timeout;

  constructor(
    private readonly redis: Redis,
    queue: string,
    caller: string,
    private readonly job: string,
  ) {
    this.#payloadsKey = payloadsKey(queue, caller);
    this.#repliesKey = repliesKey(queue, caller);
    this.#timer = setInterval(async () => {
      if (redis.status !== "ready") return;
      if ((await redis.hexists(this.#payloadsKey, job).catch(() => 1)) === 0) this.close();
    }, POLL_MS).unref();
  }

  /** Aborts when the caller cancels the job, its payloads expire, or this channel is closed. */
  get signal(): AbortSignal {
    return this.#cancellation.signal;
  }

  read(field: string): Promise<string | null> {
    return this.redis.hget(this.#payloadsKey, field);
  }

  /** Records which call is about to run. The next reply deletes the record. */
  async setRunning(index: number): Promise<void> {
    await this.redis.eval(
      SET_RUNNING,
      1,
      this.#payloadsKey,
      this.job,
      runningField(this.job),
      index,
    );
  }

  /** The call that `setRunning` recorded, if the worker died before it could reply. */
  async getRunning(): Promise<number | undefined> {
    const index = await this.read(runningField(this.job));
    return index === null ? undefined : Number(index);
  }

  async reply(from: number, outcomes: readonly Outcome[], end?: JobEnd): Promise<void> {
    const { job } = this;
    const message = pack({ job, from, end }, outcomes);
    await this.redis.eval(
      REPLY,
      2,
      this.#payloadsKey,
      this.#repliesKey,
      job,
      message,
      TTL_MS,
      runningField(job),
    );
  }

  close(): void {
    clearInterval(this.#timer);
    this.#cancellation.abort();
  }
}
