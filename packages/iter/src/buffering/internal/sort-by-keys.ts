import {
  checkAlike,
  checkKey,
  isPresent,
  type Present,
  type SortKey,
} from "../../internal/order.ts";
import { type Descending, isDescending } from "../desc.ts";

export type KeyOf<T> = (item: T) => SortKey | Descending;

interface Keyed<T> {
  readonly item: T;
  readonly key: Present;
}

/** Sorts `items` in place by the first key, and then each run of ties by the next. */
export function sortByKeys<T>(op: string, items: T[], keys: readonly KeyOf<T>[]): T[] {
  const sortRun = (start: number, end: number, depth: number): void => {
    const keyOf = keys[depth];
    if (!keyOf || (depth > 0 && end - start < 2)) return;

    const keyed: Keyed<T>[] = [];
    const missing: T[] = [];
    let descends = false;
    for (let i = start; i < end; i++) {
      const item = items[i] as T;
      let key = keyOf(item);
      let isTurned = false;
      for (; isDescending(key); key = key.key) isTurned = !isTurned;
      checkKey(op, key);
      if (isPresent(key)) {
        if (keyed[0]) checkAlike(op, key, keyed[0].key);
        // A date would otherwise be converted at each comparison.
        keyed.push({ item, key: typeof key === "object" ? (key as Present).valueOf() : key });
        descends = isTurned;
      } else missing.push(item);
    }
    keyed.sort(descends ? greatestFirst : leastFirst);

    let place = start;
    let tieStart = start;
    let previous: Keyed<T> | undefined;
    for (const entry of keyed) {
      if (previous && leastFirst(previous, entry) !== 0) {
        sortRun(tieStart, place, depth + 1);
        tieStart = place;
      }
      items[place++] = entry.item;
      previous = entry;
    }
    sortRun(tieStart, place, depth + 1);
    for (const item of missing) items[place++] = item;
    sortRun(end - missing.length, end, depth + 1);
  };
  sortRun(0, items.length, 0);
  return items;
}

function leastFirst<T>(a: Keyed<T>, b: Keyed<T>): number {
  return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
}

function greatestFirst<T>(a: Keyed<T>, b: Keyed<T>): number {
  return leastFirst(b, a);
}
