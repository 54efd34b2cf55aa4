import { expect, it, vi } from "vitest";
import { byValue, defaultMap } from "../index.ts";

it("makes a value from its key once, and only for get", () => {
  const make = vi.fn((key: string) => [key]);
  const map = defaultMap(make);
  expect([map.has("__proto__"), map.size]).toEqual([false, 0]);
  expect(map.get("__proto__")).toBe(map.get("__proto__"));
  expect(make.mock.calls).toEqual([["__proto__"]]);
  map.delete("__proto__");
  expect(map.get("__proto__")).toEqual(["__proto__"]);
  expect(make).toHaveBeenCalledTimes(2);
});

it("keeps a stored undefined", () => {
  const map = defaultMap((): number | undefined => 1);
  map.set("a", undefined);
  expect(map.get("a")).toBeUndefined();
});

it("is an ordinary Map to everything else", () => {
  const map = defaultMap((n: number) => n * 2);
  map.get(1);
  expect(map).toStrictEqual(new Map([[1, 2]]));
  expect(byValue(map)).toBe(byValue(new Map([[1, 2]])));
});

it("lets make read other keys, but names a cycle and stores nothing for it", () => {
  const map = defaultMap(function depth(n: number): number {
    return n === 0 ? 0 : map.get(n > 0 ? n - 1 : n) + 1;
  });
  expect(() => map.get(-1)).toThrow(/^defaultMap: .* depth\(-1\) → depth\(-1\)$/);
  expect(map.size).toBe(0);
  expect(map.get(3)).toBe(3);
});

it("refuses anything but a function", () => {
  expect(() => defaultMap(0)).toThrow("defaultMap: make must be a function, got 0");
});
