// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Reader } from "./reader.ts";

export type Operator = "add" | "sub" | "mul" | "div";

/** Combines the blocks that two readers hold into `count` cells of `out`, from `at` on. */
type Kernel = (out: Float64Array, at: number, count: number, left: Reader, right: Reader) => void;

// A loop for each operator, since a shared one would make a call for each cell.
export const operators: Record<Operator, Kernel> = {
  add(out, at, count, { cells: a, start: i, step: di }, { cells: b, start: j, step: dj }) {
    for (const end = at + count; at < end; at++, i += di, j += dj) out[at] = a[i]! + b[j]!;
  },
  sub(out, at, count, { cells: a, start: i, step: di }, { cells: b, start: j, step: dj }) {
    for (const end = at + count; at < end; at++, i += di, j += dj) out[at] = a[i]! - b[j]!;
  },
  mul(out, at, count, { cells: a, start: i, step: di }, { cells: b, start: j, step: dj }) {
    for (const end = at + count; at < end; at++, i += di, j += dj) out[at] = a[i]! * b[j]!;
  },
  div(out, at, count, { cells: a, start: i, step: di }, { cells: b, start: j, step: dj }) {
    for (const end = at + count; at < end; at++, i += di, j += dj) out[at] = a[i]! / b[j]!;
  },
};
