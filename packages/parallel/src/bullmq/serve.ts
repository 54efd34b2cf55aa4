/// <reference lib="esnext.disposable" preserve="true" />

import { randomUUID } from "node:crypto";
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { fileUrlOf } from "../internal/file-url.ts";
import { ThreadPool } from "../threads/pool.ts";
import { addressOf, type RedisOptions } from "./redis/address.ts";
import { RECONNECT_MS } from "./redis/link.ts";
import { loadPeers } from "./redis/peers.ts";
import { type Consumer, startConsumer } from "./worker/consumer.ts";
import { onSigterm } from "./worker/sigterm.ts";
import { WorkerLinks } from "./worker/worker-links.ts";

/** Where `serve` takes its jobs from, and how it runs them. */
export interface ServeOptions extends RedisOptions {
  /** How many threads, and so how many jobs at once. The default is one for each core. */
  readonly size?: number | undefined;
  /** How many milliseconds this worker may be silent before others take its jobs: 5,000. */
  readonly lockDuration?: number | undefined;
}

/** What `serve` starts. */
export interface QueueWorker {
  /** Resolves once it takes jobs. Rejects if the module does not load or Redis cannot be reached. */
  readonly ready: Promise<void>;
  /** Takes no more jobs, finishes those that are running, and frees what it holds. */
  close(): Promise<void>;
  /** Calls `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Starts a worker that runs the calls of a `queue`, in threads, with the tasks that a module exports.
 *
 * It keeps the process alive until it is closed, which `SIGTERM` also does. Once ready, it survives
 * any outage of Redis. Whoever can write to that Redis can call the module's tasks.
 *
 * @example
 * // tasks.ts
 * export const square = task("square", (x: number) => x * x);
 * @example
 * import { square } from "./tasks.ts";
 *
 * const url = "redis://127.0.0.1:6379";
 * const worker = serve(new URL("./tasks.ts", import.meta.url), { url, size: 2 });
 * await worker.ready;
 * await queue({ url }).run(square, [4]); // => 16
 * await worker.close();
 */
export function serve(moduleUrl: URL | string, options: ServeOptions): QueueWorker {
  warnOfOptions("serve", arguments[2], "Put all the options in one record");
  const url = fileUrlOf("serve", moduleUrl);
  const address = addressOf("serve", options, ["size", "lockDuration"]);
  const { size = availableParallelism(), lockDuration = 5000 } = options;
  checkWholeNumber("serve", "size", size, 1);
  checkWholeNumber("serve", "lockDuration", lockDuration, 100);

  const pool = new ThreadPool(url, size);
  const member = `${size}:${randomUUID()}`;
  const unlisten = onSigterm(close);
  let links: WorkerLinks | undefined;
  let consumer: Consumer | undefined;
  let closed: Promise<void> | undefined;

  async function start(): Promise<void> {
    const [peers] = await Promise.all([loadPeers("serve"), pool.startAll("serve")]);
    if (closed) return;
    links = new WorkerLinks(peers, address, member, lockDuration);
    await links.beat();
    consumer = startConsumer(peers, address, { links, pool, lockDuration });
    // Traffic on a link extends its time limit, and the data link has none yet.
    await links.data.within(consumer.ready);
    links.keepBeating();
  }

  /** Waits for the running jobs, and rejects if Redis stops answering meanwhile. */
  async function drain(): Promise<void> {
    if (!links || !consumer) return;
    const drained = consumer.drain().then(() => true);
    do await links.beat();
    while (!(await Promise.race([drained, sleep(RECONNECT_MS, false, { ref: false })])));
    await links.deregister();
  }

  async function release(): Promise<void> {
    unlisten();
    links?.end();
    await Promise.all([consumer?.end(), pool.close()]);
  }

  function close(): Promise<void> {
    warnOfOptions("close", arguments[0]);
    // A worker that failed to start has already released everything.
    closed ??= ready.then(
      () => drain().finally(release),
      () => {},
    );
    return closed;
  }

  const ready = start().catch(async (error: unknown) => {
    await release();
    throw error;
  });
  return { ready, close, [Symbol.asyncDispose]: close };
}
