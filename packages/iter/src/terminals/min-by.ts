import { checkFunction } from "@millrace/core/extend";
import { type Machine, Verdict } from "../engine/machine.ts";
import { step } from "../engine/step.ts";
import { isPresent, type Present, type SortKey } from "../internal/order.ts";

class MinBy implements Machine<unknown, SortKey> {
  private best: unknown = undefined;
  private least: Present | undefined = undefined;

  accept(item: unknown, key: SortKey): Verdict {
    if (isPresent(key) && (this.least === undefined || key < this.least)) {
      this.best = item;
      this.least = key;
    }
    return Verdict.Skip;
  }

  result(): unknown {
    return this.best;
  }
}

/**
 * The first item with the smallest key. A missing key, such as `NaN`, never wins, so with no other
 * the result is `undefined`.
 *
 * @example
 * pipe(["pear", "fig", "yam"], minBy((word) => word.length)); // => "fig"
 */
export function minBy<T>(key: (item: NoInfer<T>) => SortKey): (items: Iterable<T>) => T | undefined;
export function minBy<T>(
  key: (item: T) => SortKey,
): <U extends T>(items: Iterable<U>) => U | undefined;
export function minBy(key: (item: never) => SortKey): unknown {
  checkFunction("minBy", "key", key);
  return step("minBy", [key], MinBy, key);
}
