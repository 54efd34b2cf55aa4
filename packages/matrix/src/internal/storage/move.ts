type Cells = Record<number, unknown>;

/** Copies `n` items, from `a[i]` on and `di` apart, to `b[j]` on and `dj` apart. */
export type Move = (
  a: Cells,
  i: number,
  di: number,
  b: Cells,
  j: number,
  dj: number,
  n: number,
) => void;

// The rows are alike on purpose: each loop meets one kind of array, and is compiled for it.
// biome-ignore format: a table
export const moves: Record<string, Move> = {
  Float64Array:      (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
  Float32Array:      (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
  Int32Array:        (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
  Int16Array:        (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
  Int8Array:         (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
  Uint32Array:       (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
  Uint16Array:       (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
  Uint8Array:        (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
  Uint8ClampedArray: (a, i, di, b, j, dj, n) => { for (; n > 0; n--, i += di, j += dj) b[j] = a[i]; },
};
