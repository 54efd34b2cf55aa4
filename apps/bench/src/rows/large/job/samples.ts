import type { Target } from "../../../harness/row.ts";
import { addedResident, timeOfFew } from "../../../meters/large.ts";

export const MB = 1_000_000;

export function samples(bytes: number): Float64Array {
  const array = new Float64Array(bytes / 8);
  for (let i = 0; i < array.length; i++) array[i] = Math.sin(i);
  return array;
}

/** A call may add four times the array's size to the memory, and take `ratio` times the baseline's time. */
export function targets(bytes: number, ratio: number): Target[] {
  return [
    { meter: addedResident, figure: 4 * bytes },
    { meter: timeOfFew, ratio },
  ];
}

/** Enough of a result to compare contenders by. */
export function answer(result: unknown): unknown {
  return result instanceof Float64Array ? [result.length, result[1], result.at(-1)] : result;
}
