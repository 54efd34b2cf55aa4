import { hash } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { recipe } from "@millrace/core";
import type { TaskInfo } from "@millrace/task/extend";

/** Where a task came from, as plain data. */
export interface Origin extends Pick<TaskInfo, "name" | "identity" | "constants" | "file"> {
  /** Whether a compiler rewrote it: some of its source text does not appear in its file. */
  readonly isRewritten: boolean;
}

export interface FileVersion {
  readonly digest: string;
  /** An upper bound on when it last changed. It uses `ctime`, which unlike `mtime` cannot be set. */
  readonly changedAt: number;
}

/** Files are stamped by a coarse clock, which may be this far behind `Date.now()`. */
const CLOCK_LAG_MS = 10;

export function originOf({ name, identity, constants, file, task }: TaskInfo): Origin {
  try {
    // Some loaders leave a query on the path.
    const path = realpathSync(file?.replace(/\?[^/\\]*$/, "") ?? "\0");
    const text = readFileSync(path, "utf8");
    const isRewritten = sourcesOf(task).some((source) => !text.includes(source));
    return { name, identity, constants, file: path, isRewritten };
  } catch {
    return { name, identity, constants, file: undefined, isRewritten: false };
  }
}

/** The texts of a task's function and of the helpers that it declares. */
function sourcesOf(task: unknown): string[] {
  const sources: string[] = [];
  const seen = new Set([task]);
  for (const value of seen) {
    const isFunction = typeof value === "function";
    const parts = isFunction ? recipe(value)?.args : partsOf(value as object);
    if (!parts) sources.push(Function.prototype.toString.call(value));
    for (const part of parts ?? []) if (Object(part) === part) seen.add(part);
  }
  return sources.filter((source) => !source.endsWith("{ [native code] }"));
}

function partsOf(value: object): unknown[] {
  if (ArrayBuffer.isView(value)) return [];
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.values(value);
}

export function versionOf(path: string): FileVersion | undefined {
  try {
    const digest = hash("sha256", readFileSync(path), "hex");
    const { ctimeMs, birthtimeMs } = statSync(path);
    // A file that has not been edited since it was created needs no allowance for the lag.
    return {
      digest,
      changedAt: Math.floor(ctimeMs) + (ctimeMs === birthtimeMs ? 0 : CLOCK_LAG_MS),
    };
  } catch {
    return undefined;
  }
}
