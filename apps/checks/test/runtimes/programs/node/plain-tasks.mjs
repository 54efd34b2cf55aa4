import { matrix } from "@millrace/matrix";
import { seedFrom, task } from "@millrace/task";

export const describe = task("describe", (value) => ({
  seed: seedFrom(value),
  cells: matrix(Float32Array.of(0.5, -0, Number.NaN)),
  value,
}));

export const product = task("product", ({ x, y }) => x * y);
