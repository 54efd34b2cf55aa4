import { refuse } from "@millrace/core/extend";
import { decodeValue } from "@millrace/task";
import { checkOptions, encodeFor, writePlan } from "@millrace/task/extend";
import { errorOf, isFailure, type Outcome } from "../calls/outcome.ts";
import { checkSignal, checkTimeout } from "../internal/checks.ts";
import type { Backend, Batch } from "./backend.ts";
import { ENGINE, type Engine, watch } from "./engine.ts";
import type { Executor, RunOptions } from "./executor.ts";

/** Gives a backend the behaviour that all executors share. */
export function executorOver(backend: Backend): Executor {
  const closing = new AbortController();
  const engine: Engine = { backend, closed: closing.signal };
  let closed: Promise<void> | undefined;

  function close(): Promise<void> {
    closing.abort();
    closed ??= backend.close();
    return closed;
  }

  async function run(fn: unknown, args: unknown, options: RunOptions = {}): Promise<unknown> {
    const plan = writePlan("run", fn);
    if (!Array.isArray(args)) refuse("run", "args", "an array", args);
    checkOptions("run", options, ["signal", "timeout"]);
    const { signal, timeout = Number.POSITIVE_INFINITY } = options;
    checkSignal("run", signal);
    checkTimeout("run", timeout);
    const calls = [encodeFor("run", "args", args)];
    const outcome = await outcomeOf(engine, { op: "run", plan, calls, timeout }, signal);
    if (isFailure(outcome)) throw errorOf(outcome);
    return decodeValue(outcome);
  }

  const executor = {
    run: Object.assign(run, { [ENGINE]: engine }),
    close,
    [Symbol.asyncDispose]: close,
  };
  // A result comes back as text, so its type is taken on trust from `fn`.
  return executor as Executor;
}

function outcomeOf(engine: Engine, batch: Batch, signal?: AbortSignal): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const stopping = new AbortController();
    const unwatch = watch(batch.op, engine, signal, (reason) => {
      reject(reason);
      stopping.abort();
    });
    async function submit(): Promise<void> {
      const outcomes: Outcome[] = [];
      while (outcomes.length === 0 && !stopping.signal.aborted) {
        await engine.backend.submit(batch, (next) => outcomes.push(...next), stopping.signal);
      }
      outcomes.forEach(resolve);
    }
    submit().catch(reject).finally(unwatch);
  });
}
