import { refuse } from "@millrace/core/extend";
import { checkIterable } from "../engine/input.ts";
import type { ItemOf, Seq } from "../seq.ts";
import { Product } from "./internal/product.ts";

/** Named lists of values. A string is not a list here, since that is nearly always a slip. */
export type GridAxes<X> = Record<keyof X, Iterable<unknown> & object>;

/** One value from each of the axes `K`. */
export type GridCell<X, K extends keyof X = keyof X> = {
  -readonly [Key in K]: ItemOf<X[Key]>;
} & {};

/**
 * A record for every combination of the axes' values. The last axis changes fastest.
 *
 * Give `keys` to use only some of the axes, in that order. Each pass holds the values of every axis
 * but the first, and a one-shot axis is read whole and kept.
 *
 * @example
 * [...grid({ x: [1, 2], y: ["a"] })]; // => [{ x: 1, y: "a" }, { x: 2, y: "a" }]
 * [...grid({ x: [1, 2], y: ["a"] }, "y")]; // => [{ y: "a" }]
 */
export function grid<X extends GridAxes<X>>(axes: X): Seq<GridCell<X>>;
export function grid<X extends GridAxes<X>, K extends keyof X & string>(
  axes: X,
  ...keys: K[]
): Seq<GridCell<X, K>>;
export function grid(axes: Record<string, Iterable<unknown>>, ...keys: string[]): Seq<object> {
  if (typeof axes !== "object" || axes === null || Symbol.iterator in axes) {
    refuse("grid", "axes", "a record of lists", axes);
  }
  const known = Object.keys(axes);
  const names = keys.length > 0 ? keys : known;
  const lists = names.map((name, i) => {
    if (!known.includes(name))
      refuse("grid", "a key", `one of ${known.join(", ")}`, name, RangeError);
    if (names.indexOf(name) < i) refuse("grid", "a key", "given only once", name, RangeError);
    const list = axes[name];
    if (typeof list === "string") refuse("grid", `axis ${name}`, "a list, not text", list);
    checkIterable("grid", `axis ${name}`, list);
    return list as Iterable<unknown>;
  });
  return new Product(lists, names);
}
