import { types } from "node:util";
import { checkWholeNumber, refuse } from "@millrace/core/extend";
import { checkOptions } from "@millrace/task/extend";
import type { PruneFilter } from "./store.ts";

/**
 * A checked filter. Going through the task's entries from the newest, an entry is removed if it was
 * saved at or before `cutoff`, or if the running total of bytes has passed `maxBytes`.
 */
export interface PruneLimits {
  readonly task: string | undefined;
  readonly cutoff: number;
  readonly maxBytes: number;
}

function cutoffOf(olderThan: unknown): number {
  if (types.isDate(olderThan) && !Number.isNaN(olderThan.getTime())) return olderThan.getTime();
  if (typeof olderThan === "number" && olderThan >= 0) return Date.now() - olderThan;
  const Kind = typeof olderThan === "number" ? RangeError : TypeError;
  refuse("prune", "olderThan", "a date, or 0 or more milliseconds", olderThan, Kind);
}

export function pruneLimits(filter: PruneFilter): PruneLimits {
  checkOptions("prune", filter, ["task", "olderThan", "maxBytes"]);
  const { task, olderThan, maxBytes } = filter;
  if (task === undefined && olderThan === undefined && maxBytes === undefined) {
    throw new TypeError(
      "prune: filter must give task, olderThan or maxBytes. To remove everything, pass { maxBytes: 0 }",
    );
  }
  if (task !== undefined && (typeof task !== "string" || task === ""))
    refuse("prune", "task", "the name of a task", task);
  if (maxBytes !== undefined) checkWholeNumber("prune", "maxBytes", maxBytes);

  if (olderThan !== undefined)
    return { task, cutoff: cutoffOf(olderThan), maxBytes: maxBytes ?? Infinity };
  return { task, cutoff: -Infinity, maxBytes: maxBytes ?? -Infinity };
}
