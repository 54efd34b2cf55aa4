import { expect, it } from "vitest";
import { graph } from "../src/index.ts";

it("uses one costly result in two branches", () => {
  let runs = 0;
  const steps = graph<{ x: number }>()
    .node("a", ({ x }) => {
      runs++;
      return x + 1;
    })
    .node("b", ({ a }) => 2 * a)
    .node("total", ({ a, b }) => a + b);
  expect(steps.run({ x: 10 }).total).toBe(33);
  expect(runs).toBe(1);
});
