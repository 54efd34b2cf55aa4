import { tasksIn } from "@millrace/task/extend";
import { packError } from "../calls/errors.ts";
import { buffersOf } from "../threads/buffers.ts";
import { applyContext } from "../threads/context.ts";
import type { Loaded, LoadRequest, Reply, RunRequest } from "../threads/messages.ts";
import { POOL_GUARD } from "../threads/nesting.ts";
import { originOf } from "../threads/origin.ts";
import { systemThreadId } from "../threads/termination.ts";
import { importModule } from "./import-module.ts";
import { loadedFiles } from "./loaded-files.ts";
import { Runner } from "./runner.ts";

let runner: Runner | undefined;

/** Imports the user's module, and describes its tasks and files for the pool's `CodeCheck`. */
export function load(request: LoadRequest): Promise<Reply<Loaded>> {
  const { url, context, systemId, journal } = request;
  Atomics.store(systemId, 0, systemThreadId());
  applyContext(context);
  return reply(async () => {
    let nestingError: Error | undefined;
    Reflect.set(globalThis, POOL_GUARD, () => {
      if (runner?.isInsideCall) return;
      nestingError = new Error(
        `threads: ${url} opens a pool as it loads, so each thread would start more threads without end. Keep the tasks in a module of their own, or check isMainThread first`,
      );
      throw nestingError;
    });

    const at = Date.now();
    const tasks = tasksIn("threads", await importModule(request));
    if (nestingError) throw nestingError;
    runner = new Runner(tasks, journal);
    const origins = tasks.map(originOf);
    return { at, tasks: origins, files: await loadedFiles(url, origins, at) };
  });
}

/** Gives a `Reply<RunResult>`, wrapped for piscina if it has buffers to transfer. */
export async function run(request: RunRequest): Promise<unknown> {
  if (request.context !== undefined) applyContext(request.context);
  // The pool sends no batch to a thread that has not loaded.
  const result = await reply(() => (runner as Runner).run(request));
  const buffers = "overflow" in result ? buffersOf(result.overflow) : [];
  if (buffers.length === 0) return result;
  // Imported only now, so that a thread whose results are small never spends the time.
  const { move, transferableSymbol, valueSymbol } = await import("piscina");
  return move({ [transferableSymbol]: buffers, [valueSymbol]: result } as never);
}

async function reply<T>(answer: () => Promise<T>): Promise<Reply<T>> {
  try {
    return await answer();
  } catch (error) {
    return { error: packError(error) };
  } finally {
    // Flush what the task printed, because the process may exit as soon as it has the reply.
    for (const stream of [process.stdout, process.stderr]) {
      if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
    }
  }
}
