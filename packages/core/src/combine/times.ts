import { checkFunction, checkWholeNumber } from "../extend/checks.ts";

/**
 * Calls `fn` `n` times straight away, and gives the results. Each call gets its index, from 0.
 *
 * @example
 * times(3, (i) => i * 10); // => [0, 10, 20]
 */
export function times<R>(n: number, fn: (index: number) => R): R[] {
  checkWholeNumber("times", "n", n);
  checkFunction("times", "fn", fn);
  const results: R[] = [];
  for (let i = 0; i < n; i++) results.push(fn(i));
  return results;
}
