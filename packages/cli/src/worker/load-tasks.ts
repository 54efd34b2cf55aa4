import { existsSync, realpathSync, statSync } from "node:fs";
import { tasksIn } from "@millrace/task/extend";
import { UsageError } from "../exit.ts";
import { importFile } from "../module/import-file.ts";
import { explainModuleError } from "../module/index.ts";

/** Loads a module to learn what it offers, so that a worker with nothing to run never starts. */
export async function loadTasks(file: string): Promise<{ path: string; names: string[] }> {
  if (!existsSync(file)) throw new UsageError(`cannot load ${file}: no such file`);
  if (!statSync(file).isFile()) throw new UsageError(`cannot load ${file}: it is not a file`);
  const path = realpathSync(file);
  const tasks = await importFile(path)
    .then((exports) => tasksIn("worker", exports))
    .catch((error: unknown) => {
      throw new UsageError(`cannot load ${file}: ${explainModuleError(error, { path })}`);
    });
  if (tasks.length > 0) return { path, names: [...new Set(tasks.map(({ name }) => name))] };
  throw new UsageError(`${file} exports no task. Make one with task(name, fn), and export it`);
}
