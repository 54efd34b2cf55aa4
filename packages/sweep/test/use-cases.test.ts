import { range } from "@millrace/iter";
import { threads } from "@millrace/parallel";
import { sweep } from "@millrace/sweep";
import { expect, it } from "vitest";
import { seed } from "./fixtures/tasks.js";

it("evaluates a function over two axes, as a labelled matrix", async () => {
  const { values } = await sweep(({ x, y }) => (x - 1) ** 2 + y, { x: [0, 1, 3], y: [10, 20] });
  expect(values.axes).toEqual({ x: [0, 1, 3], y: [10, 20] });
  expect(values.matrix.toNested()).toEqual([
    [11, 21],
    [10, 20],
    [14, 24],
  ]);
  expect(values.argminLabels()).toEqual({ x: 1, y: 10 });
});

it("draws a different sample in each cell, the same on any number of threads", async () => {
  const axes = { sample: range(200) };
  const here = (await sweep(seed, axes)).values.matrix.toFlat();
  expect(new Set(here).size).toBe(200);
  for (const size of [1, 3]) {
    const executor = threads(new URL("fixtures/tasks.js", import.meta.url), { size });
    const { values } = await sweep(seed, axes, { executor });
    await executor.close();
    expect(values.matrix.toFlat()).toEqual(here);
  }
});
