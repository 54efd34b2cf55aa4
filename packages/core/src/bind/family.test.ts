import { expect, it } from "vitest";
import { family } from "../index.ts";

it("makes one value for each distinct key, from the key alone", () => {
  const calls = [];
  expect(family(["a", 2, "a"], (...args) => calls.push(args))).toEqual({ a: 1, 2: 2 });
  expect(calls).toEqual([["a"], [2]]);
});

it.each(["__proto__", "constructor"])("treats %s as an ordinary key", (key) => {
  expect(Object.entries(family(new Set([key]), Array.of))).toEqual([[key, [key]]]);
});

it("names a wrong argument", () => {
  expect(() => family("ab", String)).toThrow('family: keys must be a list, got "ab"');
  expect(() => family([null], String)).toThrow(
    "key 1 must be a string, number or symbol, got null",
  );
  expect(() => family([], 1)).toThrow("family: make must be a function, got 1");
});
