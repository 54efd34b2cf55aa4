import type { Redis } from "ioredis";
import type { Outcome } from "../../calls/outcome.ts";
import { type Ending, keyOf, LEASE_MS, markOf, pack } from "../redis/protocol.ts";

/** How often a running job asks whether its caller still wants it. */
const ASK_MS = 500;

// Nothing is written for a batch that has left the desk, since nobody would clear it away.
const REPLY = `
  if redis.call("HEXISTS", KEYS[1], ARGV[1]) == 0 then return end
  redis.call("RPUSH", KEYS[2], ARGV[2])
  redis.call("PEXPIRE", KEYS[2], ARGV[3])
  redis.call("HDEL", KEYS[1], ARGV[4])`;

const MARK = `
  if redis.call("HEXISTS", KEYS[1], ARGV[1]) == 1 then redis.call("HSET", KEYS[1], ARGV[2], ARGV[3]) end`;

/** A worker's dealings with the caller of one job. */
export class Errand {
  readonly #desk: string;
  readonly #inbox: string;
  readonly #unwanted = new AbortController();
  readonly #timer: NodeJS.Timeout;

  constructor(
    private readonly redis: Redis,
    queue: string,
    caller: string,
    private readonly job: string,
  ) {
    this.#desk = keyOf(queue, "desk", caller);
    this.#inbox = keyOf(queue, "inbox", caller);
    this.#timer = setInterval(async () => {
      if (redis.status !== "ready") return;
      if ((await redis.hexists(this.#desk, job).catch(() => 1)) === 0) this.end();
    }, ASK_MS).unref();
  }

  /** Aborts when the caller gives the batch up, or has been gone for too long. */
  get signal(): AbortSignal {
    return this.#unwanted.signal;
  }

  read(field: string): Promise<string | null> {
    return this.redis.hget(this.#desk, field);
  }

  /** Records that a call is about to run alone. The next reply clears the mark. */
  async mark(index: number): Promise<void> {
    await this.redis.eval(MARK, 1, this.#desk, this.job, markOf(this.job), index);
  }

  /** The call that was running alone when an earlier worker died. */
  async marked(): Promise<number | undefined> {
    const index = await this.read(markOf(this.job));
    return index === null ? undefined : Number(index);
  }

  async reply(from: number, outcomes: readonly Outcome[], end?: Ending): Promise<void> {
    const { job } = this;
    const receipt = pack({ job, from, end }, outcomes);
    await this.redis.eval(REPLY, 2, this.#desk, this.#inbox, job, receipt, LEASE_MS, markOf(job));
  }

  end(): void {
    clearInterval(this.#timer);
    this.#unwanted.abort();
  }
}
