import { checkWholeNumber, refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { checkOptions, type Packed, unpack } from "@millrace/task/extend";
import { errorOf, isFailure } from "../calls/outcome.ts";
import { onCancel } from "../internal/abort.ts";
import { checkSignal, checkTimeout } from "../internal/checks.ts";
import type { Backend, ExecutorState, PackedBatch } from "./backend.ts";
import { customBackend } from "./custom-backend.ts";
import type { Executor, RunOptions } from "./executor.ts";
import { transportOf } from "./transport.ts";

/** The state is kept on `run`, so that `{ ...executor, run: ownRun }` does not inherit it. */
const STATE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.executor.1");

/** Wraps a backend in the checks, encoding and closing that all executors share. */
export function createExecutor(backend: Backend): Executor {
  const closing = new AbortController();
  const state: ExecutorState = { backend, closed: closing.signal };
  const transport = transportOf(backend);
  let closed: Promise<void> | undefined;

  function close(): Promise<void> {
    warnOfOptions("close", arguments[0]);
    closing.abort();
    closed ??= backend.close();
    return closed;
  }

  async function run(fn: unknown, args: unknown, options: RunOptions = {}): Promise<unknown> {
    const plan = transport.writePlan("run", fn);
    if (!Array.isArray(args)) refuse("run", "args", "an array", args);
    checkOptions("run", options, ["signal", "timeout"]);
    const { signal, timeout = Number.POSITIVE_INFINITY } = options;
    checkSignal("run", signal);
    checkTimeout("run", timeout);
    const calls = [transport.encode("run", "args", args)];
    const outcome = await submitOne(
      { op: "run", plan, calls, timeout, packsResults: true },
      signal,
    );
    if (isFailure(outcome)) throw errorOf(outcome);
    return unpack(outcome);
  }

  /** Submits a batch of one call, and again if the backend hands it back unrun. */
  function submitOne(batch: PackedBatch, signal: AbortSignal | undefined): Promise<Packed> {
    return new Promise((resolve, reject) => {
      const stopping = new AbortController();
      const unlisten = onCancel(batch.op, signal, closing.signal, (reason) => {
        reject(reason);
        stopping.abort();
      });
      async function submit(): Promise<void> {
        const outcomes: Packed[] = [];
        while (outcomes.length === 0 && !stopping.signal.aborted) {
          await transport.submit(batch, (next) => outcomes.push(...next), stopping.signal);
        }
        outcomes.forEach(resolve);
      }
      submit().catch(reject).finally(unlisten);
    });
  }

  const executor = {
    run: Object.assign(run, { [STATE]: state }),
    close,
    [Symbol.asyncDispose]: close,
  };
  // A result comes back as text, so the type that `fn` declares for it cannot be checked.
  return executor as Executor;
}

/**
 * The state that `createExecutor` gave an executor, or a new one for an executor that a user wrote.
 * In `{ ...executor, concurrency }`, that number replaces the backend's own width.
 */
export function stateOf(op: string, executor: Executor): ExecutorState {
  if (typeof executor?.run !== "function") {
    refuse(op, "executor", "an executor, such as threads(moduleUrl)", executor);
  }
  const state: ExecutorState | undefined = Reflect.get(executor.run, STATE);
  if (!state) return { backend: customBackend(op, executor), closed: new AbortController().signal };
  const { concurrency } = executor;
  if (concurrency === undefined) return state;
  try {
    checkWholeNumber(op, "the executor's concurrency", concurrency, 1);
  } catch (error) {
    process.emitWarning(`${(error as Error).message}, so it is ignored`);
    return state;
  }
  const { backend, closed } = state;
  const submit = backend.submit.bind(backend);
  const submitPacked = backend.submitPacked?.bind(backend);
  return {
    backend: { width: concurrency, submit, submitPacked, close: () => backend.close() },
    closed,
  };
}
