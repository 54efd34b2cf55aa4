import { once } from "node:events";
import { availableParallelism } from "node:os";
import type { QueueWorker } from "@millrace/parallel/bullmq";
import { UsageError } from "../exit.ts";
import { explainModuleError } from "../module/index.ts";
import { interruption } from "../sweep/interrupt.ts";
import { tell } from "../terminal/streams.ts";
import { messageOf, safeLine } from "../terminal/text.ts";
import { loadTasks } from "./load-tasks.ts";

interface WorkerFlags {
  readonly queue: string;
  readonly threads?: number;
}

/** How `serve` begins an error of its own, which is not the module's fault. */
const OWN_ERROR = /^serve: /;

/** Serves the queue until Ctrl-C or `SIGTERM`, and then finishes the running jobs. */
export async function runWorker(file: string, flags: WorkerFlags): Promise<void> {
  const { queue: url, threads: size = availableParallelism() } = flags;
  const { path, names } = await loadTasks(file);
  const signal = interruption();
  const stopped = once(signal, "abort");
  const worker = await startWorker(path, url, size);
  await Promise.race([worker.ready, stopped]).catch((error: unknown) => {
    const message = messageOf(error);
    if (OWN_ERROR.test(message)) throw new Error(message.replace(OWN_ERROR, "--queue: "));
    throw new UsageError(`cannot load ${file} in a thread: ${explainModuleError(error, { path })}`);
  });
  if (!signal.aborted) {
    const threads = size === 1 ? "1 thread" : `${size} threads`;
    tell(`Worker ready at ${new URL(url).host} with ${threads}, for ${safeLine(names.join(", "))}`);
  }
  await stopped;
  tell("Finishing the running jobs. Press Ctrl-C again to leave them to other workers.");
  await worker.close();
  tell("Worker stopped.");
}

async function startWorker(path: string, url: string, size: number): Promise<QueueWorker> {
  const { serve } = await import("@millrace/parallel/bullmq");
  try {
    return serve(path, { url, size });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(OWN_ERROR, "--queue: "));
  }
}
