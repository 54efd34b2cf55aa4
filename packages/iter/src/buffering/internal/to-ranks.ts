import type { Present } from "../../internal/order.ts";

/**
 * Numbers that are in the same order as the keys, which are all text or all not. A sort that only
 * ever compares numbers stays fast whatever else the program sorts.
 */
export function toRanks(keys: readonly Present[]): readonly number[] {
  if (keys.every((key): boolean => typeof key === "number")) return keys;
  const rankOf = new Map<Present, number>();
  for (const key of keys) rankOf.set(key, 0);
  // An array's own order for text is that of `<`, and it needs no callback.
  const distinct = [...rankOf.keys()].sort(typeof keys[0] === "string" ? undefined : compare);
  let rank = 0;
  let previous = distinct[0] as Present;
  for (const key of distinct) {
    // Distinct keys can still tie, as 1 and 1n do.
    if (previous < key) rank++;
    rankOf.set(key, rank);
    previous = key;
  }
  return keys.map((key) => rankOf.get(key) as number);
}

function compare(a: Present, b: Present): number {
  return a < b ? -1 : Number(a > b);
}
