import { realpathSync, statSync } from "node:fs";
import { writePlan } from "@millrace/task/extend";
import { UsageError } from "../exit.ts";
import { warnOfOtherFields } from "../other-fields.ts";
import { brief, messageOf } from "../terminal/text.ts";
import { explainModuleError } from "./explain.ts";
import { importFile } from "./import-file.ts";
import { findLine } from "./place.ts";

/** A sweep module's default export. The axes' values are left for `sweep` to check. */
export interface LoadedSweep {
  readonly path: string;
  readonly task: (cell: Record<string, unknown>) => unknown;
  readonly axes: Record<string, unknown[]>;
  /** The names of the tasks that `task` is built from. */
  readonly names: readonly string[];
  /** An error for a mistake in the default export, which names its file and line. */
  mistake(why: string): UsageError;
}

const SHAPE = "the default export must be { task, axes }";

/** Loads a sweep module. Whatever is wrong with it is a `UsageError` that says where. */
export async function loadSweep(file: string): Promise<LoadedSweep> {
  const path = findModule(file);
  const exports = await importFile(path).catch((error: unknown) => {
    throw new UsageError(`cannot load ${file}: ${explainModuleError(error, { path })}`);
  });
  const mistake = (why: string): UsageError => {
    const place = findLine(path, (line) =>
      /^\s*(export\b.*\bdefault|module\.exports)\b/.test(line),
    );
    return new UsageError(explainModuleError(why, place));
  };

  // A module that was compiled to CommonJS arrives inside one more `default`.
  const outer = Object(exports.default);
  const definition = await (outer.__esModule ? outer.default : exports.default);
  if (definition === undefined) throw mistake(`${SHAPE}, and there is none`);
  const { task, axes } = Object(definition);
  if (typeof task !== "function" || typeof axes !== "object" || axes === null) {
    throw mistake(`${SHAPE}, a function and a record of lists, got ${brief(definition)}`);
  }
  warnOfOtherFields(definition);
  try {
    const names = writePlan("sweep", task).tasks.map(({ name }) => name);
    return { path, task, axes, names, mistake };
  } catch (error) {
    throw mistake(messageOf(error).replace(/^sweep: fn\b/, "the default export's task"));
  }
}

function findModule(file: string): string {
  try {
    if (statSync(file).isFile()) return realpathSync(file);
  } catch (error) {
    const isMissing = Object(error).code === "ENOENT";
    throw new UsageError(`cannot load ${file}: ${isMissing ? "no such file" : messageOf(error)}`);
  }
  throw new UsageError(`cannot load ${file}: it is not a file`);
}
