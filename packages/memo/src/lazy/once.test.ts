import { explain, recipe } from "@millrace/core";
import { expect, it, vi } from "vitest";
import { once } from "./once.ts";

it("runs with the first call's arguments and this, and ignores later ones", () => {
  const f = once(function (this: unknown, x: number) {
    return [this, x];
  });
  const first = f.call("a", 1);
  expect(first).toEqual(["a", 1]);
  expect(f.call("b", 2)).toBe(first);
});

it("remembers undefined, but not a throw", () => {
  const body = vi.fn().mockImplementationOnce(() => {
    throw new Error("not yet");
  });
  const f = once(body);
  expect(f).toThrow("not yet");
  expect([f(), f()]).toEqual([undefined, undefined]);
  expect(body).toHaveBeenCalledTimes(2);
});

it("shares a pending promise, and tries again with new arguments once it rejects", async () => {
  const f = once(async (n: number) => (n < 0 ? Promise.reject(new Error("negative")) : n));
  const failing = f(-1);
  expect(f(1)).toBe(failing);
  await expect(failing).rejects.toThrow("negative");
  expect([await f(2), await f(3)]).toEqual([2, 2]);
});

it("names a call from inside the first, and stays usable", () => {
  const f = once(function start(n: number): number {
    return n > 0 ? f(n - 1) : 0;
  });
  expect(() => f(1)).toThrow("once: a call needs its own result, in the cycle start(1) → start(0)");
  expect(f(0)).toBe(0);
});

it("keeps the name and length, and has a recipe", () => {
  const f = once(Math.max);
  f(1, 2);
  expect([f.name, f.length, explain(f)]).toEqual(["max", 2, "once(max)"]);
  expect(recipe(f)?.args).toEqual([Math.max]);
});

it("refuses anything but a function", () => {
  expect(() => once(3)).toThrow("once: fn must be a function, got 3");
});
