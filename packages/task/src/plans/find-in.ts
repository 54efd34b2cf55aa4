import { recipe } from "@millrace/core";
import { refuse } from "@millrace/core/extend";
import { describeIdentity } from "@millrace/internal/identity";
import { Roster } from "../identity/roster.ts";
import { type TaskInfo, taskInfo } from "../identity/task-info.ts";
import type { FindTask } from "./read-plan.ts";

/**
 * The tasks in a module's exports, a record or a list, and in the lists and plain records among
 * those. Anything else is passed over. Errors name `op`.
 *
 * @example
 * tasksIn("serve", { all: [task("one", () => 1)], other: 2 }).length; // => 1
 */
export function tasksIn(op: string, exported: object): TaskInfo[] {
  if (Object(exported) !== exported) refuse(op, "tasks", "a module, a record or a list", exported);
  const found: TaskInfo[] = [];
  const roster = new Roster();
  const met = new Set<unknown>(
    Symbol.iterator in exported ? (exported as Iterable<unknown>) : Object.values(exported),
  );
  met.add(exported);
  for (const value of met) {
    const info = taskInfo(value);
    if (info) {
      roster.enrol(op, info);
      found.push(info);
    }
    for (const inner of info ? [] : contentsOf(value)) if (Object(inner) === inner) met.add(inner);
  }
  return found;
}

/** The values to search for tasks: a recipe's arguments, or the members of a list or record. */
function contentsOf(value: unknown): readonly unknown[] {
  if (typeof value === "function") return recipe(value)?.args ?? [];
  if (typeof value !== "object" || value === null) return [];
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === null || prototype === Object.prototype;
  return isPlain ? Object.values(value) : [];
}

/** A plan may come from anywhere, so errors show no more of a version than this. */
const LONGEST_VERSION = 40;

/**
 * Looks tasks up by name and identity, for `readPlan`. Errors name `op`.
 *
 * @example
 * findIn("serve", [])("one", "v1"); // throws RangeError: serve: there is no task "one"…
 */
export function findIn(op: string, tasks: readonly TaskInfo[]): FindTask {
  return (name, identity) => {
    const named = tasks.filter((info) => info.name === name);
    const match = named.find((info) => info.identity === identity);
    if (match) return match.task;
    const quoted = JSON.stringify(name.slice(0, 100));
    if (named.length === 0) {
      const known = tasks.slice(0, 20).map((info) => JSON.stringify(info.name));
      throw new RangeError(
        `${op}: there is no task ${quoted} among [${known.join(", ")}]; export it from the tasks' module`,
      );
    }
    const here = named
      .map((info) => describeIdentity(info.identity, LONGEST_VERSION))
      .join(" and ");
    throw new RangeError(
      `${op}: the task ${quoted} has other code here: the identity asked for is ${describeIdentity(identity, LONGEST_VERSION)}, and this one's is ${here}. Run the same code on both sides`,
    );
  };
}
