// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
/** Copies `n` items of a typed array, from `i` on and `step` apart, to the start of `to`. */
export type Widen = (
  a: ArrayLike<number>,
  i: number,
  step: number,
  n: number,
  to: Float64Array,
) => void;

// The rows are alike on purpose: each loop meets one kind of array, and is compiled for it.
// biome-ignore format: a table
export const widen: Record<string, Widen> = {
  Float32Array:      (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
  Float16Array:      (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
  Int32Array:        (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
  Int16Array:        (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
  Int8Array:         (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
  Uint32Array:       (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
  Uint16Array:       (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
  Uint8Array:        (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
  Uint8ClampedArray: (a, i, step, n, to) => { for (let k = 0; k < n; k++, i += step) to[k] = a[i]!; },
};
