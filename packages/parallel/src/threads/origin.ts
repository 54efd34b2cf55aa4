import { hash } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { recipe } from "@millrace/core";
import type { TaskInfo } from "@millrace/task/extend";

/** Where a task came from, as plain data. */
export interface Origin extends Pick<TaskInfo, "name" | "identity" | "constants" | "file"> {
  /** Whether some of the source text in its identity is not to be found in its file. */
  readonly isRewritten: boolean;
}

export interface FileVersion {
  readonly digest: string;
  /** By the time of the last status change, which unlike that of the last write cannot be set. */
  readonly changedAt: number;
}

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
  const met = new Set([task]);
  for (const value of met) {
    const isFunction = typeof value === "function";
    const parts = isFunction ? recipe(value)?.args : partsOf(value as object);
    if (!parts) sources.push(Function.prototype.toString.call(value));
    for (const part of parts ?? []) if (Object(part) === part) met.add(part);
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
    return { digest, changedAt: Math.floor(statSync(path).ctimeMs) };
  } catch {
    return undefined;
  }
}
