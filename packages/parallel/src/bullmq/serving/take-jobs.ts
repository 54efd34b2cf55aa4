import type { Job, JobJson } from "bullmq";
import type { Redis } from "ioredis";
import type { Address } from "../redis/address.ts";
import { RECONNECT_MS } from "../redis/link.ts";
import type { Peers } from "../redis/peers.ts";

/** The runner gives up on single calls long before BullMQ is to give up on their whole job. */
const MOST_STALLS = 100;
/** Jobs that are not ours fail, and the latest are kept for somebody to look at. */
const KEEP_FAILED = { count: 100, age: 3600 };

export interface IntakeOptions {
  readonly address: Address;
  readonly connection: Redis;
  readonly concurrency: number;
  readonly lockDuration: number;
}

export interface Intake {
  readonly ready: Promise<unknown>;
  /** Takes no more jobs, and waits for those it has. Without Redis, that is for ever. */
  drain(): Promise<void>;
  /** Lets go at once. */
  end(): Promise<void>;
}

/** Starts a BullMQ worker that hands its jobs to `run`. */
export function takeJobs(
  peers: Peers,
  { address: { name, host, censor }, ...options }: IntakeOptions,
  run: (job: Job) => Promise<void>,
): Intake {
  class Worker extends peers.Worker {
    /** Data that is not JSON would keep a job from failing, so it would be taken again for ever. */
    protected override createJob(json: JobJson, id: string): Job {
      try {
        return super.createJob(json, id);
      } catch {
        return super.createJob({ ...json, data: "null" }, id);
      }
    }

    /** A wait that began before the pause would end by taking one more job. */
    protected override async moveToActive(token: string, by?: string): Promise<Job> {
      // The original also gives `undefined` for no job, though its type does not say so.
      return this.isPaused() ? (undefined as never) : super.moveToActive(token, by);
    }
  }

  const worker = new Worker(name, run, {
    ...options,
    autorun: false,
    stalledInterval: Math.ceil(options.lockDuration / 5),
    maxStalledCount: MOST_STALLS,
    runRetryDelay: RECONNECT_MS,
    // In seconds. It is the longest that an idle worker takes to drain.
    drainDelay: 0.25,
    removeOnFail: KEEP_FAILED,
  });

  // An outage gives an error at every try to reconnect, and one warning is enough.
  let hasWarned = false;
  function warn(error: Error): void {
    if (hasWarned || worker.isPaused() || worker.closing) return;
    hasWarned = true;
    const why = censor(error.message || String(Object(error).code));
    process.emitWarning(`serve: carrying on after an error from Redis at ${host}: ${why}`);
  }
  options.connection.on("ready", () => {
    hasWarned = false;
  });
  worker.on("error", warn);
  worker.on("failed", (job, { message }) => {
    process.emitWarning(`serve: job ${JSON.stringify(job?.id)} failed: ${censor(message)}`);
  });

  const running = worker.run().catch(warn);
  return {
    ready: worker.waitUntilReady(),
    // BullMQ's own graceful `close` cannot be forced once it has begun, and hangs without Redis.
    drain: () => worker.pause(true).then(() => running),
    end: () => worker.close(true),
  };
}
