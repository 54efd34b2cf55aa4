import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { checkWholeNumber, refuse } from "@millrace/core/extend";
import type { Executor } from "../executor/executor.ts";
import { executorOver } from "../executor/executor-over.ts";
import { checkOptions } from "../internal/checks.ts";
import { ThreadPool } from "./pool.ts";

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
 * const pool = threads("./tasks.ts", { size: 2 });
 * await pool.run(sum(), [[1, 2]], { signal: AbortSignal.abort() }); // throws AbortError
 */
export function threads(moduleUrl: URL | string, options: ThreadsOptions = {}): Executor {
  const url = fileUrlOf(moduleUrl);
  checkOptions("threads", options, ["size"]);
  const { size = availableParallelism() } = options;
  checkWholeNumber("threads", "size", size, 1);
  return executorOver(new ThreadPool(url, size));
}

function fileUrlOf(moduleUrl: URL | string): URL {
  const text: unknown = typeof moduleUrl === "string" ? moduleUrl : moduleUrl?.href;
  if (typeof text === "string" && /^file:/i.test(text)) return new URL(text);
  // One letter before a colon is a Windows drive.
  if (typeof text !== "string" || text === "" || /^[a-z][a-z+.-]+:/i.test(text)) {
    refuse("threads", "moduleUrl", "a file URL or a path", text ?? moduleUrl);
  }
  return pathToFileURL(text);
}
