import { checkFunction } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type AnyCallback, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { checkCount } from "../internal/checks.ts";
import { checkAlike, checkKey, isPresent, type Present, type SortKey } from "../internal/order.ts";
import { type Machine, Verdict } from "../machine.ts";
import { Heap } from "./internal/heap.ts";

interface Entry {
  readonly item: unknown;
  readonly key: Present;
  readonly arrival: number;
}

function ranksBelow(a: Entry, b: Entry): boolean {
  return a.key < b.key || (!(a.key > b.key) && a.arrival > b.arrival);
}

class TopK implements Machine<unknown, SortKey> {
  /** The best so far, with the lowest of them on top. */
  private readonly best = new Heap(ranksBelow);
  /** Items with no key, to fill any places that are left over. */
  private readonly missing: unknown[] = [];
  private arrivals = 0;

  constructor(private readonly k: number) {}

  accept(item: unknown, key: SortKey): Verdict {
    const { best, missing, k } = this;
    checkKey("topK", key);
    if (!isPresent(key)) {
      if (best.size + missing.length < k) missing.push(item);
      return Verdict.Skip;
    }
    const lowest = best.top;
    if (lowest) checkAlike("topK", key, lowest.key);
    if (best.size < k) {
      best.add({ item, key, arrival: this.arrivals++ });
      if (best.size + missing.length > k) missing.pop();
    } else if (lowest && key > lowest.key) {
      best.replaceTop({ item, key, arrival: this.arrivals++ });
    }
    return Verdict.Skip;
  }

  result(): unknown[] {
    const ranked = this.best.items.toSorted((a, b) => (ranksBelow(a, b) ? 1 : -1));
    return [...ranked.map(({ item }) => item), ...this.missing];
  }
}

/**
 * The `k` items with the largest keys, largest first. It holds only `k`, however many it reads.
 *
 * The order is that of `sortBy(desc(key))`: ties keep their order, and missing keys come last.
 *
 * @example
 * pipe(["fig", "melon", "pear"], topK(2, (word) => word.length)); // => ["melon", "pear"]
 */
export function topK<T>(k: number, key: (item: NoInfer<T>) => SortKey): (items: Iterable<T>) => T[];
export function topK<T>(
  k: number,
  key: (item: T) => SortKey,
): <U extends T>(items: Iterable<U>) => U[];
export function topK(k: number, key: (item: never) => SortKey): unknown {
  warnOfOptions("topK", arguments[2]);
  return step(topKStage(k, key), [k, key]);
}

/**
 * The stage of `topK`, once its arguments have been checked.
 *
 * @example
 * interpret([3, 1, 2], [topKStage(2, Math.abs)]); // => [3, 2]
 */
export function topKStage(k: number, key: AnyCallback): Stage {
  checkCount("topK", "k", k);
  checkFunction("topK", "key", key);
  return stage("topK", TopK, key, k);
}
