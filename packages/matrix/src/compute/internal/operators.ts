// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import type { Reader } from "./reader.ts";

export type Operator = "add" | "sub" | "mul" | "div";

/** Combines the blocks that two readers hold into `n` cells of `out`, from `k` on and `dk` apart. */
type Kernel = (out: Float64Array, k: number, dk: number, n: number, a: Reader, b: Reader) => void;

// A loop for each operator, since a shared one would make a call for each cell. Four cells a turn,
// since the engine checks all three arrays afresh on every turn.
// biome-ignore format: one cell a line
export const operators: Record<Operator, Kernel> = {
  add(out, k, dk, n, { cells: a, start: i, step: di }, { cells: b, start: j, step: dj }) {
    for (; n >= 4; n -= 4) {
      out[k] = a[i]! + b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! + b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! + b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! + b[j]!; k += dk; i += di; j += dj;
    }
    for (; n > 0; n--, k += dk, i += di, j += dj) out[k] = a[i]! + b[j]!;
  },
  sub(out, k, dk, n, { cells: a, start: i, step: di }, { cells: b, start: j, step: dj }) {
    for (; n >= 4; n -= 4) {
      out[k] = a[i]! - b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! - b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! - b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! - b[j]!; k += dk; i += di; j += dj;
    }
    for (; n > 0; n--, k += dk, i += di, j += dj) out[k] = a[i]! - b[j]!;
  },
  mul(out, k, dk, n, { cells: a, start: i, step: di }, { cells: b, start: j, step: dj }) {
    for (; n >= 4; n -= 4) {
      out[k] = a[i]! * b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! * b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! * b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! * b[j]!; k += dk; i += di; j += dj;
    }
    for (; n > 0; n--, k += dk, i += di, j += dj) out[k] = a[i]! * b[j]!;
  },
  div(out, k, dk, n, { cells: a, start: i, step: di }, { cells: b, start: j, step: dj }) {
    for (; n >= 4; n -= 4) {
      out[k] = a[i]! / b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! / b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! / b[j]!; k += dk; i += di; j += dj;
      out[k] = a[i]! / b[j]!; k += dk; i += di; j += dj;
    }
    for (; n > 0; n--, k += dk, i += di, j += dj) out[k] = a[i]! / b[j]!;
  },
};
