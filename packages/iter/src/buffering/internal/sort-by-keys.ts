import {
  checkAlike,
  checkKey,
  isPresent,
  type Present,
  type SortKey,
} from "../../internal/order.ts";
import { type Descending, isDescending } from "../desc.ts";
import { Ranking } from "./ranking.ts";
import { toRanks } from "./to-ranks.ts";

export type KeyOf<T> = (item: T) => SortKey | Descending;

/** Sorts by the first key, and then each run of ties by the next. */
export function sortByKeys<T>(op: string, items: readonly T[], keyFns: readonly KeyOf<T>[]): T[] {
  const ranking = new Ranking(items.length);
  const { order, ranks } = ranking;

  const sortRun = (start: number, end: number, depth: number): void => {
    const keyOf = keyFns[depth] as KeyOf<T>;
    const keys: Present[] = [];
    const missing: number[] = [];
    let sign = 1;
    for (let i = start; i < end; i++) {
      const position = order[i] as number;
      let key = keyOf(items[position] as T);
      let turn = 1;
      for (; isDescending(key); key = key.key) turn = -turn;
      checkKey(op, key);
      if (isPresent(key)) {
        // Equal dates are different objects.
        const plain = typeof key === "object" ? (key as Present).valueOf() : key;
        checkAlike(op, plain, keys[0] ?? plain);
        order[start + keys.length] = position;
        keys[keys.length] = plain;
        sign = turn;
      } else missing.push(position);
    }
    const split = start + keys.length;
    const numbers = toRanks(keys);
    for (let i = start; i < split; i++) ranks[i] = sign * (numbers[i - start] as number);
    for (let i = split; i < end; i++) order[i] = missing[i - split] as number;
    ranking.sort(start, split);

    if (depth + 1 === keyFns.length) return;
    for (let from = start, to = start; from < split; from = to) {
      while (to < split && ranks[to] === ranks[from]) to++;
      if (to - from > 1) sortRun(from, to, depth + 1);
    }
    if (end - split > 1) sortRun(split, end, depth + 1);
  };

  if (keyFns.length > 0) sortRun(0, items.length, 0);
  return order.map((position) => items[position] as T);
}
