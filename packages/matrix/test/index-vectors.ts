import { readFileSync } from "node:fs";
import { adapt, ellipsis, matrix, newAxis, span } from "../src/index.ts";

export function readCases(name) {
  return readFileSync(new URL(`vectors/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export const asMatrix = ({ data, shape }) => matrix(data, shape);

/** Nested arrays cannot show the shape of an array with no axes or no cells. */
export const asNested = (array) =>
  array.shape.length > 0 && array.data.length > 0 ? asMatrix(array).toNested() : asMatrix(array);

export function toIndex(items, toArray = asMatrix) {
  return items.map((item) => {
    if (item === null) return newAxis;
    if (item === "...") return ellipsis;
    if (typeof item === "number") return item;
    return item.slice ? span(...item.slice) : toArray(item.ints ?? item.mask);
  });
}

export const arange = (shape) =>
  Array.from({ length: shape.reduce((a, b) => a * b, 1) }, (_, i) => i);

function overFlat(data, shape) {
  return { m: matrix(data, shape), stored: () => [...data] };
}

function overNested(shape) {
  // Nested arrays lose the sizes after an empty axis, so they get one row there, which is cut away.
  const padded = [1, ...shape.map((size) => size || 1)];
  const rows = matrix(arange(padded), padded).toNested();
  const m = adapt(rows).select(0, ...shape.map((size) => span(0, size)));
  return { m, stored: () => (shape.includes(0) ? [] : rows.flat(Infinity)) };
}

/** Each makes `arange` in a shape, with a way to read its storage that bypasses the matrix. */
export const sources = [
  ["an array", (shape) => overFlat(arange(shape), shape)],
  ["a typed array", (shape) => overFlat(Float64Array.from(arange(shape)), shape)],
  ["nested arrays", overNested],
];
