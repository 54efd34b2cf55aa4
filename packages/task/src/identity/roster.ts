import type { TaskInfo } from "./task-info.ts";

/**
 * The tasks that have met in one place, such as a plan or a store. Two closures from one factory
 * have the same source text, so under one name they would take each other's results: this refuses
 * the second.
 *
 * @example
 * const times = (n: number) => taskInfo(task("times", (x: number) => n * x))!;
 * const roster = new Roster();
 * roster.enrol("save", times(2));
 * roster.enrol("save", times(3)); // throws TypeError: save: two different functions…
 */
export class Roster {
  readonly #known = new Map<string, TaskInfo>();

  /** Adds a task, or throws a `TypeError` that names `op` if it has such a twin here. */
  enrol(op: string, info: TaskInfo): void {
    const key = JSON.stringify([info.name, info.identity]);
    const first = this.#known.get(key);
    if (!first) this.#known.set(key, info);
    else if (first.fn !== info.fn && isIndistinct(first, info)) {
      throw new TypeError(
        `${op}: two different functions are both the task ${JSON.stringify(info.name)}, and nothing tells them apart. Define it once, or give each a name of its own, or bind what differs with partial`,
      );
    }
  }
}

/** Under a version, other source text is an edit that the user has declared to change nothing. */
function isIndistinct(a: TaskInfo, b: TaskInfo): boolean {
  return a.identity.startsWith("#") || String(a.fn) === String(b.fn);
}
