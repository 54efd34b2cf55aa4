import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import type { Immediate, Narrowed } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";

class Find implements Machine {
  private found: unknown = undefined;

  accept(item: unknown, passes: unknown): Verdict {
    if (!passes) return Verdict.Skip;
    this.found = item;
    return Verdict.Stop;
  }

  result(): unknown {
    return this.found;
  }
}

/**
 * The first item that passes a test, or `undefined`. It reads no further. A type guard narrows it.
 *
 * @example
 * pipe(range(Infinity), find((n) => n * n > 50)); // => 8
 */
export function find<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: Iterable<T>) => G | undefined;
export function find<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: Iterable<U>) => Narrowed<U, G> | undefined;
export function find<T, Later = never>(
  test: Immediate<NoInfer<T>, Later>,
): (items: Iterable<T>) => T | undefined;
export function find<T, Later = never>(
  test: Immediate<T, Later>,
): <U extends T>(items: Iterable<U>) => U | undefined;
export function find(test: (item: never) => unknown): unknown {
  warnOfOptions("find", arguments[1]);
  return step(findStage(test), [test]);
}

/**
 * The stage of `find`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [findStage((n: number) => n > 1)]); // => 3
 */
export function findStage(test: AnyCallback): Stage {
  checkFunction("find", "test", test);
  return stage("find", Find, test);
}
