import { inspect } from "node:util";
import { matrix } from "@millrace/matrix";
import { encodeNpy } from "@millrace/matrix/npy";
import { axisNamesOf, type Results, type Row, rowsOf } from "./rows.ts";

const BRIEF = { breakLength: Infinity, depth: 1, maxArrayLength: 5, maxStringLength: 40 };

/** An array of float64 in the shape of the grid, with NaN where a cell failed. */
export function npyBytes(results: Results, by?: string): Uint8Array {
  const { shape } = results.values.matrix;
  const numbers = new Float64Array(shape.reduce((count, length) => count * length, 1));
  let index = 0;
  for (const row of rowsOf(results)) numbers[index++] = numberIn(row, results, by);
  return encodeNpy(matrix(numbers, shape));
}

function numberIn({ labels, value: whole, error }: Row, results: Results, by?: string): number {
  if (error !== undefined) return Number.NaN;
  const value: unknown = by === undefined ? whole : Object(whole)[by];
  if (typeof value === "number") return value;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
  const cell = Object.fromEntries(axisNamesOf(results).map((name, i) => [name, labels[i]]));
  throw new TypeError(
    `a .npy file holds only float64 numbers, but the cell ${inspect(cell, BRIEF)} gave ${inspect(whole, BRIEF)}. Write .json or .csv instead, or pick a field of records with --by`,
  );
}
