import type { Job, JobJson } from "bullmq";
import { PlanCache } from "../../calls/plans.ts";
import type { Backend } from "../../executor/backend.ts";
import type { Address } from "../redis/address.ts";
import { RECONNECT_MS } from "../redis/link.ts";
import type { Peers } from "../redis/peers.ts";
import { callerKeys, JOB_NAME } from "../redis/protocol.ts";
import { ActiveJob } from "./active-job.ts";
import { SharedLock } from "./shared-lock.ts";
import type { WorkerLinks } from "./worker-links.ts";

/** Set high, so that `ActiveJob` fails the one call at fault before BullMQ fails the whole job. */
const MAX_STALLS = 100;
/** Only malformed jobs fail. The latest are kept for inspection. */
const KEEP_FAILED = { count: 100, age: 3600 };
/** Errors that are closer together than this belong to one outage. */
const OUTAGE_GAP_MS = 2000;

export interface Consumer {
  readonly ready: Promise<unknown>;
  /** Takes no more jobs, and waits for the running ones. It does not settle while Redis is down. */
  drain(): Promise<void>;
  /** Stops the running jobs, and disconnects. */
  end(): Promise<void>;
}

/** Starts a BullMQ worker that runs its jobs on `pool`. */
export function startConsumer(
  peers: Peers,
  { name, host, censor }: Address,
  { links, pool, lockDuration }: { links: WorkerLinks; pool: Backend; lockDuration: number },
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

  const stopping = new AbortController();
  const [plans, lock] = [new PlanCache<string>(), new SharedLock()];
  const context = { pool, redis: links.data.redis, plans, lock, stopped: stopping.signal };

  async function run(job: Job<unknown>): Promise<void> {
    // The job of a killed caller has expired, and only its id was left on the list.
    if (job.name === undefined) return;
    const { caller } = Object(job.data);
    if (job.name !== JOB_NAME || typeof caller !== "string") {
      throw new TypeError("it is malformed, or was not made by a matching release of queue()");
    }
    await new ActiveJob(context, job.id ?? "", callerKeys(name, caller)).run(job.stalledCounter);
  }

  const worker = new Worker(name, run, {
    connection: links.control.redis,
    concurrency: pool.width,
    lockDuration,
    autorun: false,
    stalledInterval: Math.ceil(lockDuration / 5),
    maxStalledCount: MAX_STALLS,
    runRetryDelay: RECONNECT_MS,
    // In seconds. It is the longest that an idle worker takes to drain.
    drainDelay: 0.25,
    removeOnComplete: { count: 0 },
    removeOnFail: KEEP_FAILED,
  });

  // Every attempt to reconnect gives an error, so warn only once for each outage.
  let hasWarned = false;
  let lastErrorAt = Number.NEGATIVE_INFINITY;
  function warn(error: Error): void {
    // A replica accepts each new connection, and only then refuses its commands.
    const isSameOutage = hasWarned || performance.now() - lastErrorAt < OUTAGE_GAP_MS;
    lastErrorAt = performance.now();
    if (isSameOutage || worker.isPaused() || worker.closing) return;
    hasWarned = true;
    const why = censor(error.message || String(Object(error).code));
    process.emitWarning(`serve: carrying on after an error from Redis at ${host}: ${why}`);
  }
  for (const { redis } of [links.control, links.data]) {
    redis.on("ready", () => {
      hasWarned = false;
    });
  }
  links.data.redis.on("error", warn);
  worker.on("error", warn);
  worker.on("failed", (job, { message }) => {
    process.emitWarning(`serve: job ${JSON.stringify(job?.id)} failed: ${censor(message)}`);
  });

  const running = worker.run().catch(warn);
  return {
    ready: worker.waitUntilReady(),
    // BullMQ's own graceful `close` cannot be forced once it has begun, and hangs without Redis.
    drain: () => worker.pause(true).then(() => running),
    end(): Promise<void> {
      stopping.abort();
      return worker.close(true);
    },
  };
}
