import { randomUUID } from "node:crypto";
import type { Queue } from "bullmq";
import type { Batch, Report } from "../../executor/backend.ts";
import { onAbort } from "../../internal/abort.ts";
import type { Address } from "../redis/address.ts";
import { Link } from "../redis/link.ts";
import type { Peers } from "../redis/peers.ts";
import { countThreads } from "../redis/presence.ts";
import { JOB_NAME, keyOf, LEASE_MS, pack, type Ticket } from "../redis/protocol.ts";
import { Desk } from "./desk.ts";
import type { Fleet } from "./fleet.ts";
import { type Finish, Inbox } from "./inbox.ts";

const CHECK_MS = 500;
/** Nothing of ours reads BullMQ's events, of which it would keep 10,000. */
const MOST_EVENTS = 100;

/** A caller's dealings with Redis, from first use until it closes or Redis fails it. */
export class Session {
  isUsable = true;
  readonly #id = randomUUID();
  readonly #link: Link;
  /** A connection of its own, since reading the inbox blocks it. */
  readonly #inboxLink: Link;
  readonly #queue: Queue<Ticket>;
  readonly #desk: Desk;
  readonly #inbox: Inbox;
  /** The jobs that should be in Redis. */
  readonly #posted = new Set<string>();
  /** While there is work, the timer runs. It is all that keeps the process alive. */
  readonly #work = new Set<Promise<unknown>>();
  #timer: NodeJS.Timeout | undefined;
  #checkedAt = Number.NEGATIVE_INFINITY;
  #isChecking = false;
  #jobs = 0;

  constructor(
    peers: Peers,
    private readonly address: Address,
    private readonly fleet: Fleet,
  ) {
    const connect = (): Link => {
      const link = new Link(peers, address, () => this.#timer !== undefined);
      link.redis.on("connect", () => link.redis.stream.unref());
      return link;
    };
    const { name } = address;
    this.#link = connect();
    this.#inboxLink = connect();
    this.#desk = new Desk(this.#link, keyOf(name, "desk", this.#id));
    this.#inbox = new Inbox(this.#inboxLink, keyOf(name, "inbox", this.#id), (e) => this.#end(e));
    this.#queue = new peers.Queue(name, {
      connection: this.#link.redis,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: MOST_EVENTS } },
    });
    // The commands that fail tell of these.
    this.#queue.on("error", () => {});
  }

  run(batch: Batch, report: Report, signal: AbortSignal): Promise<Finish> {
    const job = `${this.#id}-${this.#jobs++}`;
    const finish = this.#inbox.expect(job, batch.calls.length, report);
    const unlisten = onAbort(signal, () => this.#inbox.reject(job, signal.reason));
    const isAnswered = finish.then(
      () => true,
      () => false,
    );
    this.#track(() => this.#seeThrough(job, batch, isAnswered)).catch((error) => this.#end(error));
    return finish.finally(unlisten);
  }

  /** Rejects if what is left in Redis cannot be removed, and so must wait to expire. */
  async close(): Promise<void> {
    if (!this.isUsable) return;
    const link = this.#link;
    try {
      const work = [...this.#work];
      await this.#track(async () => {
        await Promise.all(work);
        await link.within(link.redis.del(this.#desk.key, this.#inbox.key));
      });
    } finally {
      this.#end(new Error("queue: the executor is closed"));
    }
  }

  async #seeThrough(job: string, batch: Batch, isAnswered: Promise<boolean>): Promise<void> {
    await this.#desk.put(job, batch);
    await this.#link.within(this.#queue.add(JOB_NAME, { caller: this.#id }, { jobId: job }));
    this.#posted.add(job);
    const isTaken = await isAnswered;
    this.#posted.delete(job);
    if (!this.isUsable) return;
    await this.#desk.remove(job);
    if (!isTaken) await this.#link.within(this.#queue.remove(job));
  }

  #track(start: () => Promise<void>): Promise<void> {
    if (this.#timer === undefined) {
      this.#timer = setInterval(() => this.#check(), CHECK_MS);
      this.#link.revive();
      this.fleet.forgive();
      if (performance.now() - this.#checkedAt > CHECK_MS) this.#check();
    }
    const work = start().finally(() => {
      this.#work.delete(work);
      if (this.#work.size > 0) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
    });
    this.#work.add(work);
    return work;
  }

  /** Renews the lease, counts the workers, and looks for jobs that have vanished. */
  async #check(): Promise<void> {
    if (this.#isChecking) return;
    this.#isChecking = true;
    this.#checkedAt = performance.now();
    const link = this.#link;
    try {
      const [threads] = await Promise.all([
        link.within(countThreads(link.redis, this.address.name)),
        link.within(this.#findLost()),
        // Redis forgets this if it restarts without its data.
        link.within(link.redis.hset(this.#queue.toKey("meta"), "opts.maxLenEvents", MOST_EVENTS)),
        this.#desk.renew(),
      ]);
      const error = this.fleet.update(threads);
      if (error) this.#rejectAll(error);
    } catch (error) {
      this.#end(error);
    }
    this.#isChecking = false;
  }

  /** A finished job vanishes too. Its reply is already in the inbox, so the news goes behind it. */
  async #findLost(): Promise<void> {
    const { redis } = this.#link;
    const jobs = [...this.#posted];
    const found = await Promise.all(jobs.map((job) => redis.exists(this.#queue.toKey(job))));
    const lost = jobs.filter((job, i) => !found[i] && this.#posted.has(job));
    if (lost.length === 0) return;
    const receipts = lost.map((job) => pack({ job, from: 0, end: "lost" }));
    const { key } = this.#inbox;
    await redis
      .multi()
      .rpush(key, ...receipts)
      .pexpire(key, LEASE_MS)
      .exec();
  }

  #rejectAll(error: unknown): void {
    this.fleet.turnAway(error);
    this.#inbox.rejectAll(error);
  }

  #end(error: unknown): void {
    if (!this.isUsable) return;
    this.isUsable = false;
    this.#rejectAll(error);
    this.#link.end(error);
    this.#inboxLink.end(error);
  }
}
