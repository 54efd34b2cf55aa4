/** What a task knows of itself. Other copies of this package read it, so it may only gain fields. */
export interface TaskInfo {
  /** The name that `task` was given. */
  readonly name: string;
  /** `v` and the version, or `#` and a hash of the source text and of `uses`. */
  readonly identity: string;
  /** The task itself. */
  readonly task: (...args: never[]) => unknown;
  /** The function that it was made from. */
  readonly fn: (...args: never[]) => unknown;
  /**
   * The identity with all source text left out. Compilers rewrite that text, so this is what is
   * sure to agree when two of them load one file.
   */
  readonly constants: string;
  /** The path of the file that defined it, if the stack told. */
  readonly file: string | undefined;
  /** When it was defined, by `Date.now()`. */
  readonly definedAt: number;
}

export const TASK: unique symbol = Symbol.for("millrace.task");

/**
 * What a task knows of itself, or `undefined` for any other value.
 *
 * @example
 * taskInfo(task("one", () => 1, { version: 2 }))?.identity; // => "v2"
 */
export function taskInfo(value: unknown): TaskInfo | undefined {
  const info = typeof value === "function" ? (Reflect.get(value, TASK) as TaskInfo) : undefined;
  return info?.task === value ? info : undefined;
}
