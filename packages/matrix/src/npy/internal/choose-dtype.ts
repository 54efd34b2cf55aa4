import { describeShape, refuse } from "../../internal/errors.ts";
import { positionAt } from "../../internal/layout/position-at.ts";
import type { Shape } from "../../internal/layout/shape.ts";
import type { Storage } from "../../internal/storage/storage.ts";
import { typedArrayName } from "../../internal/storage/typed-array.ts";
import { type Dtype, dtypeOfArray } from "./dtype.ts";

/** The dtype that a storage holds every cell to, or `undefined` if it takes any value. */
export function fixedDtype({ driver }: Storage<unknown>): Dtype | undefined {
  // Room for a copy shows the kind of cell, whichever adapter or copy of this package made the driver.
  const sample = driver.allocate("encodeNpy", 1);
  const dtype = dtypeOfArray(typedArrayName(sample.data));
  return dtype && typeof sample.driver.read(sample.data, 0) === "boolean" ? "b1" : dtype;
}

function nameCell(index: number, shape: Shape): string {
  return `the cell at ${describeShape(positionAt(shape, index))}`;
}

function integerDtype(cells: readonly bigint[], shape: Shape): Dtype {
  const unsigned = cells.findIndex((cell) => BigInt.asIntN(64, cell) !== cell);
  if (unsigned < 0) return "i8";
  const odd = cells.findIndex((cell) => BigInt.asUintN(64, cell) !== cell);
  if (odd < 0) return "u8";
  const name = (index: number): string => `${nameCell(index, shape)}, ${cells[index]}n,`;
  const tooWide = cells.findIndex((cell) => cell < -(2n ** 63n) || cell >= 2n ** 64n);
  throw new RangeError(
    tooWide < 0
      ? `encodeNpy: ${name(odd)} needs int64, but ${name(unsigned)} needs uint64`
      : `encodeNpy: ${name(tooWide)} fits neither int64 nor uint64`,
  );
}

/** The dtype that keeps every one of these cells, which are in row-major order, as it is. */
export function inferDtype(cells: readonly unknown[], shape: Shape): Dtype {
  if (cells.length === 0) return "f8";
  const kind = typeof cells[0];
  if (kind !== "number" && kind !== "bigint" && kind !== "boolean") {
    refuse("encodeNpy", nameCell(0, shape), "a number, a bigint or a boolean", cells[0]);
  }
  const odd = cells.findIndex((cell) => typeof cell !== kind);
  if (odd >= 0) refuse("encodeNpy", nameCell(odd, shape), `a ${kind} like the first`, cells[odd]);
  // Every cell has just been found to be of this kind.
  if (kind === "bigint") return integerDtype(cells as readonly bigint[], shape);
  return kind === "number" ? "f8" : "b1";
}
