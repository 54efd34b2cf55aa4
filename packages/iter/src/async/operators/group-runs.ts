import { groupRuns as groupRunsSync } from "../../operators/group-runs.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { lift } from "../engine/step.ts";

/**
 * Gathers neighbours with the same key, or the same value, into `[key, items]` pairs.
 *
 * It holds one run at a time. To gather items wherever they stand, see `groupBy`.
 *
 * @example
 * await pipe("aab", groupRuns(), toArray()); // => [["a", ["a", "a"]], ["b", ["b"]]]
 */
export function groupRuns(): <T>(items: AsyncInput<T>) => AsyncSeq<[key: T, items: T[]]>;
export function groupRuns<T, K>(
  key: (item: NoInfer<T>) => K,
): (items: AsyncInput<T>) => AsyncSeq<[key: Awaited<K>, items: T[]]>;
export function groupRuns<T, K>(
  key: (item: T) => K,
): <U extends T>(items: AsyncInput<U>) => AsyncSeq<[key: Awaited<K>, items: U[]]>;
export function groupRuns(key?: (item: never) => unknown): unknown {
  warnOfMapOptions("groupRuns", arguments[1]);
  return lift(key === undefined ? groupRunsSync() : groupRunsSync(key));
}
