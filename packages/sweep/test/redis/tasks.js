import { task } from "@millrace/task";

/** Takes `ms` milliseconds to give the square of `n`, plus the last of the `offsets`. */
export const shifted = task(
  "shifted",
  ({ offsets, n, ms }) => {
    if (ms > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    return n * n + offsets.at(-1);
  },
  { version: 1 },
);
