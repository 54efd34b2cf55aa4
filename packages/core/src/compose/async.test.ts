import { expect, it, vi } from "vitest";
import { flow, flowAsync, pipeAsync, recipe } from "../index.ts";

const later = async (x) => x + 1;

it("awaits the value and every step", async () => {
  expect(await pipeAsync(Promise.resolve(1), later, (x) => x * 10, later)).toBe(21);
  expect(await pipeAsync(Promise.resolve(1))).toBe(1);
  expect(await flowAsync()(1)).toBe(1);
});

it("gives the first step of a flow `this` and all the arguments", async () => {
  const owner = {
    base: 100,
    run: flowAsync(function (a, b) {
      return this.base + a + b;
    }, later),
  };
  expect(await owner.run(1, 2)).toBe(104);
});

it("turns a throw into a rejection, and runs no later step", async () => {
  const after = vi.fn();
  await expect(flowAsync(JSON.parse, after)("{")).rejects.toThrow(SyntaxError);
  await expect(pipeAsync(1, () => Promise.reject(new Error("no")), after)).rejects.toThrow("no");
  expect(after).not.toHaveBeenCalled();
});

it("names a step that is not a function", async () => {
  expect(() => flowAsync(later, "x")).toThrow('flowAsync: step 2 must be a function, got "x"');
  await expect(pipeAsync(1, null)).rejects.toThrow(
    "pipeAsync: step 1 must be a function, got null",
  );
});

it("flattens async flows, but neither kind into the other", async () => {
  const isPromise = (x) => x instanceof Promise;
  expect(recipe(flowAsync(flowAsync(later, later), later)).args).toEqual([later, later, later]);
  expect(await flowAsync(flow(later, isPromise))(1)).toBe(true);
  expect(flow(flowAsync(later), isPromise)(1)).toBe(true);
});

it("can grow one step at a time to 50,000", async () => {
  let built = flowAsync();
  for (let i = 0; i < 50_000; i++) built = flowAsync(built, later);
  expect(await built(0)).toBe(50_000);
});
