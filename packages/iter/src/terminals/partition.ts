import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { append } from "../internal/append.ts";
import type { Immediate, Narrowed } from "../internal/types.ts";
import { type Machine, Verdict } from "../machine.ts";

class Partition implements Machine {
  private readonly passing: unknown[] = [];
  private readonly failing: unknown[] = [];

  accept(item: unknown, passes: unknown): Verdict {
    append(passes ? this.passing : this.failing, item);
    return Verdict.Skip;
  }

  result(): unknown[][] {
    return [this.passing, this.failing];
  }
}

/**
 * Two arrays: the items that pass a test, and the rest. A type guard narrows both.
 *
 * @example
 * pipe(range(5), partition((n) => n > 2)); // => [[3, 4], [0, 1, 2]]
 */
export function partition<T, G extends T>(
  test: (item: NoInfer<T>) => item is G,
): (items: Iterable<T>) => [passing: G[], rest: Exclude<T, G>[]];
export function partition<T, G extends T>(
  test: (item: T) => item is G,
): <U extends T>(items: Iterable<U>) => [passing: Narrowed<U, G>[], rest: Exclude<U, G>[]];
export function partition<T, Later = never>(
  test: Immediate<NoInfer<T>, Later>,
): (items: Iterable<T>) => [passing: T[], rest: T[]];
export function partition<T, Later = never>(
  test: Immediate<T, Later>,
): <U extends T>(items: Iterable<U>) => [passing: U[], rest: U[]];
export function partition(test: (item: never) => unknown): unknown {
  warnOfOptions("partition", arguments[1]);
  return step(partitionStage(test), [test]);
}

/**
 * The stage of `partition`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [partitionStage((n: number) => n > 1)]); // => [[3, 2], [1]]
 */
export function partitionStage(test: AnyCallback): Stage {
  checkFunction("partition", "test", test);
  return stage("partition", Partition, test);
}
