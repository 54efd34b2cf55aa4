import { availableParallelism } from "node:os";
import { checkWholeNumber } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { checkOptions } from "@millrace/task/extend";
import { createExecutor } from "../executor/create-executor.ts";
import type { Executor } from "../executor/executor.ts";
import { fileUrlOf } from "../internal/file-url.ts";
import { ThreadPool } from "./pool.ts";

/** The options of `threads`. */
export interface ThreadsOptions {
  /** The most threads. The default is one for each core. */
  readonly size?: number | undefined;
}

/**
 * An executor whose threads load a JavaScript or TypeScript module, and run the tasks it exports.
 *
 * Give the module's file URL, or its path from the working directory. Threads start as they are
 * needed, and keep the process alive only while they work. A crash, time-out or abort fails its
 * own call and ends that thread, so the task's `finally` blocks do not run.
 *
 * @example
 * // tasks.ts
 * export const square = task("square", (x: number) => x * x);
 * @example
 * import { square } from "./tasks.ts";
 *
 * const pool = threads(new URL("./tasks.ts", import.meta.url), { size: 2 });
 * await pool.run(square, [4]); // => 16
 * await pool.close();
 */
export function threads(moduleUrl: URL | string, options: ThreadsOptions = {}): Executor {
  warnOfOptions("threads", arguments[2], "Put all the options in one record");
  const url = fileUrlOf("threads", moduleUrl);
  checkOptions("threads", options, ["size"]);
  const { size = availableParallelism() } = options;
  checkWholeNumber("threads", "size", size, 1);
  return createExecutor(new ThreadPool(url, size));
}
