import { explain, recipe } from "@millrace/core";
import { expect, it, vi } from "vitest";
import { memoize } from "../memoize/memoize.ts";
import { lazy } from "./lazy.ts";

it("computes once with its own arguments, even if the result is undefined", () => {
  const body = vi.fn();
  const read = lazy(body, 1, 2);
  expect(body).not.toHaveBeenCalled();
  expect(["a", "b"].map(read)).toEqual([undefined, undefined]);
  expect(body.mock.calls).toEqual([[1, 2]]);
});

it("tries again after a throw", () => {
  const body = vi.fn((n: number) => n).mockImplementationOnce(() => JSON.parse("{"));
  const read = lazy(body, 7);
  expect(read).toThrow(SyntaxError);
  expect(read()).toBe(7);
});

it("shares a pending promise, and tries again after it rejects", async () => {
  const body = vi.fn(async (n: number) => n).mockRejectedValueOnce(new Error("down"));
  const read = lazy(body, 7);
  expect(read()).toBe(read());
  expect(await read().catch(read)).toBe(7);
  expect(await read()).toBe(7);
  expect(body).toHaveBeenCalledTimes(2);
});

it("names a cycle through other functions, and stays usable", () => {
  let circular = true;
  const settings = lazy(function load() {
    return circular ? setting("port") : 80;
  });
  const setting = memoize(function look(_: string) {
    return settings();
  });
  expect(settings).toThrow(
    'lazy: a call needs its own result, in the cycle load() → look("port") → load()',
  );
  circular = false;
  expect(setting("port")).toBe(80);
});

it("has a recipe, which keeps only the name once computed", () => {
  const read = lazy(Math.max, 1, 2);
  expect(recipe(read)).toEqual({ op: "lazy", args: [Math.max, 1, 2] });
  read();
  expect(explain(read)).toBe("lazy(max)");
});

it("refuses anything but a function", () => {
  expect(() => lazy(null)).toThrow(new TypeError("lazy: fn must be a function, got null"));
});
