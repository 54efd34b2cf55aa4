// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape } from "../internal/errors.ts";
import { cellCount, type Shape } from "../internal/layout/shape.ts";
import type { View } from "../internal/view.ts";
import { printCell } from "./print-cell.ts";

const MOST_CELLS = 1000;
const EDGE = 3;
const LINE = 80;
const GAP = "...";

/** The text of a cell or of a gap, or a list of the blocks along an axis. */
type Block = string | Block[];

/** For each axis, the positions to show. `undefined` marks where some are left out. */
function choose(shape: Shape): (number | undefined)[][] {
  const isSmall = cellCount(shape) <= MOST_CELLS;
  const shown = shape.map((size) =>
    isSmall || size <= 2 * EDGE
      ? Array.from({ length: size }, (_, i) => i)
      : [0, 1, 2, undefined, size - 3, size - 2, size - 1],
  );
  // With many axes even the edges are too much, so the slowest show only their first position.
  for (let axis = 0; cellCount(shown.map(({ length }) => length)) > 4 * MOST_CELLS; axis++) {
    if (shape[axis]! > 1) shown[axis] = [0];
  }
  return shown.map((positions, axis) =>
    positions.length === 1 && shape[axis]! > 1 ? [0, undefined] : positions,
  );
}

function layOut(block: Block, width: number, indent: number, depth: number): string {
  if (typeof block === "string") return block === GAP ? GAP : block.padStart(width);
  const parts = block.map((part) => layOut(part, width, indent + 1, depth - 1));
  const margin = " ".repeat(indent + 1);
  if (depth > 1) return `[${parts.join(`,${depth > 2 ? "\n\n" : "\n"}${margin}`)}]`;

  const perLine = Math.max(Math.floor((LINE - indent - 1) / (width + 2)), 1);
  const lines: string[] = [];
  for (let i = 0; i < parts.length; i += perLine)
    lines.push(parts.slice(i, i + perLine).join(", "));
  return `[${lines.join(`,\n${margin}`)}]`;
}

/** The shape, then the cells as NumPy lays them out. It reads only the cells that it shows. */
export function print({ storage: { data, driver }, layout }: View<unknown>): string {
  const { shape, stride, offset } = layout;
  const title = `Matrix ${describeShape(shape)}`;
  if (cellCount(shape) === 0) return `${title}\n[]`;

  const shown = choose(shape);
  let width = 0;
  function read(axis: number, address: number): Block {
    if (axis < shape.length) {
      return shown[axis]!.map((i) =>
        i === undefined ? GAP : read(axis + 1, address + i * stride[axis]!),
      );
    }
    const text = printCell(driver.read(data, address));
    width = Math.max(width, text.length);
    return text;
  }
  const block = read(0, offset);
  return `${title}\n${layOut(block, width, 0, shape.length)}`;
}
