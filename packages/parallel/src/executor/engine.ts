import { refuse } from "@millrace/core/extend";
import { onAbort } from "../internal/abort.ts";
import type { Backend } from "./backend.ts";
import { borrowed } from "./borrowed.ts";
import type { Executor } from "./executor.ts";

/** What lies beneath an executor. Other copies of this package read it. */
export interface Engine {
  readonly backend: Backend;
  readonly closed: AbortSignal;
}

/** The key is on `run`, so that a copy of an executor with a `run` of its own is not bypassed. */
export const ENGINE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.executor.1");

export function engineOf(op: string, executor: Executor): Engine {
  if (typeof executor?.run !== "function") {
    refuse(op, "executor", "an executor, such as threads(moduleUrl)", executor);
  }
  const engine: Engine | undefined = Reflect.get(executor.run, ENGINE);
  return engine ?? { backend: borrowed(op, executor), closed: new AbortController().signal };
}

/**
 * Calls `stop` with the reason when the caller aborts or the executor closes, and throws it if
 * either has happened already. It returns the function that ends the watch.
 */
export function watch(
  op: string,
  { closed }: Engine,
  signal: AbortSignal | undefined,
  stop: (reason: unknown) => void,
): () => void {
  const closedError = (): Error => new Error(`${op}: the executor is closed`);
  if (signal?.aborted) throw signal.reason;
  if (closed.aborted) throw closedError();
  const ends = [
    onAbort(signal, () => stop(signal?.reason)),
    onAbort(closed, () => stop(closedError())),
  ];
  return () => {
    for (const end of ends) end();
  };
}
