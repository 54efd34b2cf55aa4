import type { SortKey } from "../../internal/order.ts";
import { topK as topKSync } from "../../terminals/top-k.ts";
import type { AsyncInput, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { awaited, lift } from "../engine/step.ts";

/**
 * The `k` items with the largest keys, largest first. It holds only `k`, however many it reads.
 *
 * The order is that of `sortBy(desc(key))`: ties keep their order, and missing keys come last.
 *
 * @example
 * await pipe(["fig", "melon", "pear"], topK(2, (word) => word.length)); // => ["melon", "pear"]
 */
export function topK<T>(
  k: number,
  key: (item: NoInfer<T>) => Awaitable<SortKey>,
): (items: AsyncInput<T>) => Promise<T[]>;
export function topK<T>(
  k: number,
  key: (item: T) => Awaitable<SortKey>,
): <U extends T>(items: AsyncInput<U>) => Promise<U[]>;
export function topK(k: number, key: (item: never) => Awaitable<SortKey>): unknown {
  warnOfMapOptions("topK", arguments[2]);
  return lift(topKSync(k, awaited(key)));
}
