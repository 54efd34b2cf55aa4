// What the store keeps in Redis. This is a stored format.
import { hash } from "node:crypto";
import type { Origin, StoreEntry } from "../../store/store.ts";

export const VERSION = 1;

export const KEYS = {
  /** A string: the version. */
  format: "millrace:store:format",
  /** A hash from a result's key to its line. */
  results: "millrace:store:results",
  /** A hash from an origin's id to its JSON list of `{ task, identity }`. */
  origins: "millrace:store:origins",
  /** A hash from an origin's id to the size of its values. */
  bytes: "millrace:store:bytes",
  /** With an origin's id after it, a sorted set of that origin's keys by the time of saving. */
  saved: "millrace:store:saved:",
} as const;

export function originId(tasks: string): string {
  return hash("sha256", tasks, "hex").slice(0, 16);
}

/** An origin from its JSON. One that Redis has evicted gets a name by which it can be pruned. */
export function parseOrigin(tasks: string | null | undefined): Origin {
  return tasks ? JSON.parse(tasks) : [{ task: "(unknown)", identity: "" }];
}

/** Whether an origin includes a task. With no task, every origin does. */
export function hasTask(origin: Origin, task: string | undefined): boolean {
  return task === undefined || origin.some((part) => part.task === task);
}

export function toLine(id: string, { savedAt, checksum, text }: StoreEntry): string {
  return `${id} ${savedAt} ${checksum} ${text}`;
}

/** A line of another form gives an entry with no checksum, which its reader sees as damage. */
export function fromLine(key: string, line: string): StoreEntry {
  const [head = "", savedAt = 0, checksum = ""] = /^[\da-f]+ (\S+) (\S*) /.exec(line) ?? [];
  return { key, text: line.slice(head.length), savedAt: Number(savedAt), checksum };
}
