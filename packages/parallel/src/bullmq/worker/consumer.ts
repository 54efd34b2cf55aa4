import type { Job, JobJson } from "bullmq";
import type { Redis } from "ioredis";
import type { Address } from "../redis/address.ts";
import { RECONNECT_MS } from "../redis/link.ts";
import type { Peers } from "../redis/peers.ts";

/** Set high, so that `JobRunner` fails the one call at fault before BullMQ fails the whole job. */
const MAX_STALLS = 100;
/** Only malformed jobs fail. The latest are kept for inspection. */
const KEEP_FAILED = { count: 100, age: 3600 };

export interface ConsumerOptions {
  readonly address: Address;
  readonly connection: Redis;
  readonly concurrency: number;
  readonly lockDuration: number;
}

export interface Consumer {
  readonly ready: Promise<unknown>;
  /** Takes no more jobs, and waits for the running ones. It does not settle while Redis is down. */
  drain(): Promise<void>;
  /** Disconnects without waiting for the running jobs. */
  end(): Promise<void>;
}

/** Starts a BullMQ worker that hands its jobs to `run`. */
export function startConsumer(
  peers: Peers,
  { address: { name, host, censor }, ...options }: ConsumerOptions,
  run: (job: Job) => Promise<void>,
): Consumer {
  class Worker extends peers.Worker {
    /** BullMQ cannot fail a job whose data is not JSON, and would retry it for ever. */
    protected override createJob(json: JobJson, id: string): Job {
      try {
        return super.createJob(json, id);
      } catch {
        return super.createJob({ ...json, data: "null" }, id);
      }
    }

    /** Without this, a worker that is paused while it waits for a job would still take one. */
    protected override async moveToActive(token: string, by?: string): Promise<Job> {
      // The original also gives `undefined` for no job, though its type does not say so.
      return this.isPaused() ? (undefined as never) : super.moveToActive(token, by);
    }
  }

  const worker = new Worker(name, run, {
    ...options,
    autorun: false,
    stalledInterval: Math.ceil(options.lockDuration / 5),
    maxStalledCount: MAX_STALLS,
    runRetryDelay: RECONNECT_MS,
    // In seconds. It is the longest that an idle worker takes to drain.
    drainDelay: 0.25,
    removeOnFail: KEEP_FAILED,
  });

  // Every attempt to reconnect gives an error, so warn only once for each outage.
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
