import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { append } from "../internal/append.ts";
import { isSame } from "../internal/same.ts";
import { type Machine, Verdict } from "../machine.ts";
import type { Seq } from "../seq.ts";

type Run = [key: unknown, items: unknown[]];

class GroupRuns implements Machine {
  private current: Run | undefined = undefined;

  accept(item: unknown, key: unknown): Verdict {
    this.current ??= [key, []];
    if (!isSame(key, this.current[0])) return Verdict.Pass;
    append(this.current[1], item);
    return Verdict.Skip;
  }

  output(item: unknown, key: unknown): Run | undefined {
    const finished = this.current;
    this.current = [key, [item]];
    return finished;
  }

  after(): Run[] {
    return this.current ? [this.current] : [];
  }
}

/**
 * Gathers neighbours with the same key, or the same value, into `[key, items]` pairs.
 *
 * It holds one run at a time. To gather items wherever they stand, see `groupBy`.
 *
 * @example
 * pipe("aab", groupRuns(), toArray()); // => [["a", ["a", "a"]], ["b", ["b"]]]
 */
export function groupRuns(): <T>(items: Iterable<T>) => Seq<[key: T, items: T[]]>;
export function groupRuns<T, K>(
  key: (item: NoInfer<T>) => K,
): (items: Iterable<T>) => Seq<[key: K, items: T[]]>;
export function groupRuns<T, K>(
  key: (item: T) => K,
): <U extends T>(items: Iterable<U>) => Seq<[key: K, items: U[]]>;
export function groupRuns(key?: (item: never) => unknown): unknown {
  warnOfOptions("groupRuns", arguments[1]);
  return step(groupRunsStage(key), key ? [key] : []);
}

/**
 * The stage of `groupRuns`, once its argument has been checked.
 *
 * @example
 * interpret([3, 3, 2], [groupRunsStage(), toArrayStage()]); // => [[3, [3, 3]], [2, [2]]]
 */
export function groupRunsStage(key?: AnyCallback): Stage {
  if (key !== undefined) checkFunction("groupRuns", "key", key);
  return stage("groupRuns", GroupRuns, key);
}
