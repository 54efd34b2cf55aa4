// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape, refuse } from "../../internal/errors.ts";
import type { Layout } from "../../internal/layout/layout.ts";
import { checkPosition } from "../../internal/layout/position.ts";
import { Runs } from "../../internal/layout/runs.ts";
import type { PlacedArray } from "./narrow.ts";

/** Checks a mask, and counts the cells that it picks. */
export function countPicked(op: string, from: Layout, { shape, cells, axis }: PlacedArray): number {
  // As in NumPy, an empty axis of a mask fits any size.
  const odd = shape.findIndex((size, k) => size !== 0 && size !== from.shape[axis + k]);
  if (odd >= 0) {
    throw new RangeError(
      `${op}: a mask of shape ${describeShape(shape)} does not fit shape ${describeShape(from.shape)}: it has size ${shape[odd]} for axis ${axis + odd} of size ${from.shape[axis + odd]}`,
    );
  }
  let count = 0;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (typeof cell !== "boolean") {
      refuse(op, `cell ${i} of the mask on axis ${axis}`, "a boolean like the first", cell);
    }
    if (cell) count++;
  }
  return count;
}

/** How far each of the `count` cells that a mask picks lies from position 0 of its axes. */
export function maskOffsets(from: Layout, mask: PlacedArray, count: number): Int32Array {
  const { shape, cells, axis } = mask;
  const offsets = new Int32Array(count);
  const runs = new Runs({ shape, stride: from.stride.slice(axis, axis + shape.length), offset: 0 });
  const step = runs.steps[0]!;
  for (let cell = 0, found = 0; runs.next(); ) {
    for (let i = 0, offset = runs.starts[0]!; i < runs.length; i++, offset += step) {
      if (cells[cell++]) offsets[found++] = offset;
    }
  }
  return offsets;
}

/** Checks an array of positions, and gives how far each lies from position 0 of its axis. */
export function positionOffsets(
  op: string,
  from: Layout,
  { cells, axis }: PlacedArray,
  checksRange: boolean,
): Int32Array {
  const size = from.shape[axis]!;
  const step = from.stride[axis]!;
  const offsets = new Int32Array(cells.length);
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    const position = typeof cell === "bigint" ? Number(cell) : cell;
    if (checksRange || !Number.isInteger(position)) {
      offsets[i] = Math.imul(checkPosition(op, position, axis, size), step);
    }
  }
  return offsets;
}
