import { warnOfOptions } from "@millrace/internal/warnings";
import { createExecutor } from "../executor/create-executor.ts";
import type { Executor } from "../executor/executor.ts";
import { checkTimeout } from "../internal/checks.ts";
import { QueueBackend } from "./caller/queue-backend.ts";
import { addressOf, type RedisOptions } from "./redis/address.ts";

/** Where `queue` sends its calls, and how long it waits. */
export interface QueueOptions extends RedisOptions {
  /** How many milliseconds calls wait while no worker is running, before they reject: 30,000. */
  readonly workerTimeout?: number | undefined;
}

/**
 * An executor that sends calls through Redis, to the workers that `serve` starts on any machine.
 *
 * It needs the packages bullmq and ioredis. It connects on first use, and keeps the process alive
 * only while calls are under way. A call may run more than once, since it starts again if its
 * worker dies or Redis loses it. A task's identity must be exactly the worker's.
 *
 * @example
 * // tasks.ts
 * export const square = task("square", (x: number) => x * x);
 * @example
 * // worker.ts, on each machine
 * await serve("./tasks.ts", { url: "redis://127.0.0.1:6379" }).ready;
 * @example
 * import { square } from "./tasks.ts";
 *
 * const executor = queue({ url: "redis://127.0.0.1:6379" });
 * await executor.run(square, [4]); // => 16
 * await executor.close();
 */
export function queue(options: QueueOptions): Executor {
  warnOfOptions("queue", arguments[1], "Put all the options in one record");
  const address = addressOf("queue", options, ["workerTimeout"]);
  const { workerTimeout = 30_000 } = options;
  checkTimeout("queue", workerTimeout, "workerTimeout");
  return createExecutor(new QueueBackend(address, workerTimeout));
}
