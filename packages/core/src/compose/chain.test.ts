import { expect, it } from "vitest";
import { _, chain } from "../index.ts";

it("can branch, since each link is a new one", () => {
  const start = chain(2);
  expect([start.to(Math.pow, 3).value, start.to(Math.max, 5, 7).value, start.value]).toEqual([
    8, 7, 2,
  ]);
});

it("has no limit on its length", () => {
  let count = chain(0);
  for (let i = 0; i < 100_000; i++) count = count.to((a, b) => a + b, 1);
  expect(count.value).toBe(100_000);
});

it("refuses what is not a function, and a placeholder", () => {
  expect(() => chain(1).to(2)).toThrow("chain.to: fn must be a function, got 2");
  expect(() => chain(1).to(Math.pow, 2, _)).toThrow("Use .to(partial(fn, a, _))");
});
