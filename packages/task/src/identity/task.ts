import { checkFunction, refuse, withRecipe } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { checkOptions } from "../extend/check-options.ts";
import { callerFile } from "./caller-file.ts";
import { sourceHash } from "./source-hash.ts";
import { TASK, type TaskInfo } from "./task-info.ts";

type AnyFunction = (...args: never[]) => unknown;

/** What a task's identity is made from. */
export interface TaskOptions {
  /** Stands for the code in the task's identity. Change it whenever the results would change. */
  readonly version?: string | number | undefined;
  /**
   * The helpers and constants that the function depends on, in a list or a record. Without a
   * version, a change to any of them changes the identity. They are read once, now.
   */
  readonly uses?: readonly unknown[] | Readonly<Record<string, unknown>> | undefined;
}

function checkIdentity({ version, uses }: TaskOptions): void {
  if (
    version !== undefined &&
    !Number.isFinite(version) &&
    (typeof version !== "string" || !version)
  ) {
    refuse("task", "version", "a number or some text", version);
  }
  if (uses !== undefined && (typeof uses !== "object" || uses === null)) {
    refuse("task", "uses", "a list or a record", uses);
  }
}

/**
 * Names a function, so that its results can be stored and its calls sent to other threads.
 *
 * Its identity is its name plus `version` or, without one, a hash of its source text and of `uses`.
 * **Identity sees nothing else**: not the helpers that it calls, the variables that it closes over,
 * the packages that it imports, or any file that it reads. List those in `uses`, pass them as
 * arguments, or change the version, or stored results will be stale.
 *
 * @example
 * const RATE = 0.25;
 * const tax = task("shop/tax", (price: number) => price * RATE, { uses: { RATE } });
 * tax(8); // => 2
 */
export function task<F extends AnyFunction>(name: string, fn: F, options?: TaskOptions): Task<F>;
export function task(name: string, fn: AnyFunction, options: TaskOptions = {}): AnyFunction {
  warnOfOptions("task", arguments[3], "Put all the options in one record");
  if (typeof name !== "string" || name === "") refuse("task", "name", "some text", name);
  checkFunction("task", "fn", fn);
  checkOptions("task", options, ["version", "uses"]);
  checkIdentity(options);
  const { version, uses } = options;
  const identify = (showsText: boolean): string =>
    version === undefined ? sourceHash(name, fn, uses, showsText) : `v${version}`;

  function named(this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(fn, this, args);
  }
  const info: TaskInfo = Object.freeze({
    name,
    identity: identify(true),
    task: named,
    fn,
    constants: identify(false),
    file: callerFile(task),
    definedAt: Date.now(),
  });
  Object.defineProperties(named, {
    name: { value: name },
    length: { value: fn.length },
    [TASK]: { value: info },
  });
  return withRecipe(
    named,
    "task",
    version === undefined && !uses ? [name, fn] : [name, fn, { ...options }],
  );
}

/** A task has the signatures of its function, generic ones included, but none of its properties. */
export type Task<F extends AnyFunction> = [keyof F] extends [never]
  ? F
  : (...args: Parameters<F>) => ReturnType<F>;
