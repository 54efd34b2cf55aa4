import { randomUUID } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Queue } from "bullmq";
import type { Batch, Report } from "../../executor/backend.ts";
import { onAbort } from "../../internal/abort.ts";
import type { Address } from "../redis/address.ts";
import { countThreads } from "../redis/heartbeats.ts";
import { Link } from "../redis/link.ts";
import type { Peers } from "../redis/peers.ts";
import { callerKeys, JOB_NAME, type JobData } from "../redis/protocol.ts";
import { relistJobs, renewJobs, reportLostJobs } from "./job-upkeep.ts";
import { PayloadStore } from "./payload-store.ts";
import { BLOCK_MS, type JobResult, ReplyReader } from "./reply-reader.ts";

const POLL_MS = 500;
/** Looking for jobs that are on no list reads every list, so it is done less often. */
const RELIST_MS = 5000;
/** BullMQ keeps 10,000 events by default, and Millrace reads none of them. */
const MAX_EVENTS = 100;

export interface SessionListener {
  /** The session was idle, and now has work. */
  onBusy(): void;
  /** Gives the number of threads of all the workers, at every poll. */
  onThreadCount(threads: number): void;
  /** The session is rejecting all its jobs. */
  onFailure(error: unknown): void;
}

/** A caller's connections to Redis and its jobs there, until it closes or Redis fails. */
export class Session {
  isOpen = true;
  readonly #id = randomUUID();
  readonly #link: Link;
  /** Waiting for a reply blocks a connection, so replies have their own. */
  readonly #replyLink: Link;
  readonly #queue: Queue<JobData>;
  readonly #payloads: PayloadStore;
  readonly #replies: ReplyReader;
  /** The jobs that should be in Redis. */
  readonly #enqueued = new Set<string>();
  readonly #work = new Set<Promise<unknown>>();
  /** Runs while there is work. The sockets are unref'd, so only this keeps the process alive. */
  #timer: NodeJS.Timeout | undefined;
  #polledAt = Number.NEGATIVE_INFINITY;
  #relistedAt = performance.now();
  #isPolling = false;
  #nextJob = 0;

  constructor(
    peers: Peers,
    private readonly address: Address,
    private readonly listener: SessionListener,
  ) {
    const connect = (blockingMs: number): Link => {
      const shouldReconnect = (): boolean => this.#timer !== undefined;
      const link = new Link(peers, address, { shouldReconnect, blockingMs });
      link.redis.on("connect", () => link.redis.stream.unref());
      return link;
    };
    const keys = callerKeys(address.name, this.#id);
    this.#link = connect(0);
    this.#replyLink = connect(BLOCK_MS);
    this.#payloads = new PayloadStore(this.#link, keys.payloads);
    this.#replies = new ReplyReader(this.#replyLink, keys.replies, (error) => this.#end(error));
    this.#queue = new peers.Queue(address.name, {
      connection: this.#link.redis,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: MAX_EVENTS } },
    });
    // The same errors reach us through the commands that fail.
    this.#queue.on("error", () => {});
  }

  /** Sends a batch as one job, and reports its outcomes as they arrive. */
  run(batch: Batch, report: Report, signal: AbortSignal): Promise<JobResult> {
    const job = `${this.#id}-${this.#nextJob++}`;
    const result = this.#replies.expect(job, batch.calls.length, report);
    const unlisten = onAbort(signal, () => this.#replies.reject(job, signal.reason));
    const isAnswered = result.then(
      () => true,
      () => false,
    );
    this.#track(() => this.#enqueue(job, batch, isAnswered)).catch((error) => this.#end(error));
    return result.finally(unlisten);
  }

  rejectAll(error: unknown): void {
    this.listener.onFailure(error);
    this.#replies.rejectAll(error);
  }

  /** Rejects if it cannot delete the caller's keys, which are then left to expire. */
  async close(): Promise<void> {
    if (!this.isOpen) return;
    const link = this.#link;
    try {
      const work = [...this.#work];
      await this.#track(async () => {
        await Promise.all(work);
        await link.within(link.redis.del(this.#payloads.key, this.#replies.key));
      });
    } finally {
      this.#end(new Error("queue: the executor is closed"));
    }
  }

  /** Adds a job, and removes what is left of it once it has been answered or cancelled. */
  async #enqueue(job: string, batch: Batch, isAnswered: Promise<boolean>): Promise<void> {
    await this.#payloads.put(job, batch);
    await this.#link.within(this.#add(job));
    this.#enqueued.add(job);
    const isCancelled = !(await isAnswered);
    this.#enqueued.delete(job);
    if (!this.isOpen) return;
    await this.#payloads.remove(job);
    if (isCancelled) await this.#link.within(this.#queue.remove(job));
  }

  /** Sends a job and its expiry in one write, so that a caller that is killed leaves both or neither. */
  async #add(job: string): Promise<void> {
    await this.#queue.waitUntilReady();
    const { redis } = this.#link;
    const { stream } = redis;
    stream.cork();
    await Promise.all([
      this.#queue.add(JOB_NAME, { caller: this.#id }, { jobId: job }),
      // BullMQ has written its command by the next turn of the event loop.
      nextTurn().then(() => {
        const renewed = renewJobs(redis, this.address.name, [job]);
        stream.uncork();
        return renewed;
      }),
    ]);
  }

  /** Runs some work, and keeps polling until all such work has ended. */
  #track(start: () => Promise<void>): Promise<void> {
    if (this.#timer === undefined) {
      this.#timer = setInterval(() => this.#poll(), POLL_MS);
      this.#link.revive();
      this.listener.onBusy();
      if (performance.now() - this.#polledAt > POLL_MS) this.#poll();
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

  /** Counts the workers' threads, and keeps the jobs and their payloads in Redis. */
  async #poll(): Promise<void> {
    if (this.#isPolling) return;
    this.#isPolling = true;
    this.#polledAt = performance.now();
    const link = this.#link;
    try {
      const [threads] = await Promise.all([
        link.within(countThreads(link.redis, this.address.name)),
        link.within(this.#keepJobs()),
        // Set the limit on events again, in case Redis has restarted without its data.
        link.within(link.redis.hset(this.#queue.toKey("meta"), "opts.maxLenEvents", MAX_EVENTS)),
        this.#payloads.renew(),
      ]);
      this.listener.onThreadCount(threads);
    } catch (error) {
      this.#end(error);
    }
    this.#isPolling = false;
  }

  #keepJobs(): Promise<unknown> {
    const { redis } = this.#link;
    const { name } = this.address;
    const jobs = [...this.#enqueued];
    const isRelistDue = performance.now() - this.#relistedAt > RELIST_MS;
    if (isRelistDue) this.#relistedAt = performance.now();
    return Promise.all([
      isRelistDue && relistJobs(redis, name, jobs),
      renewJobs(redis, name, jobs),
      reportLostJobs(redis, name, jobs, this.#replies.key),
    ]);
  }

  #end(error: unknown): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.rejectAll(error);
    this.#link.end(error);
    this.#replyLink.end(error);
  }
}
