import { warnOfOptions } from "@millrace/internal/warnings";
import { refuse } from "../internal/errors.ts";
import type { Matrix } from "../matrix/interface.ts";
import { fromFunction } from "./from-function.ts";

function readAll<T>(name: string, values: Iterable<T>): T[] {
  if (typeof values?.[Symbol.iterator] !== "function") refuse("outer", name, "iterable", values);
  return [...values];
}

/**
 * Evaluates a function over two axes: the cell at `i, j` is `fn(xs[i], ys[j])`.
 *
 * @example
 * outer((x, y) => x * y, [1, 2], [10, 20, 30]).toNested(); // => [[10, 20, 30], [20, 40, 60]]
 */
export function outer<X, Y, T>(fn: (x: X, y: Y) => T, xs: Iterable<X>, ys: Iterable<Y>): Matrix<T> {
  warnOfOptions("outer", arguments[3]);
  if (typeof fn !== "function") refuse("outer", "fn", "a function", fn);
  const rows = readAll("xs", xs);
  const columns = readAll("ys", ys);
  return fromFunction([rows.length, columns.length], (i, j) => fn(rows[i] as X, columns[j] as Y));
}
