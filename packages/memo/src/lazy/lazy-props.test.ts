import { expect, it, vi } from "vitest";
import { lazyProps } from "./lazy-props.ts";

it("computes each property on its first read alone, even when frozen", () => {
  const [a, b] = [vi.fn(), vi.fn(() => 2)];
  const props = Object.freeze(lazyProps({ a, b }));
  expect([Object.keys(props), "b" in props]).toEqual([["a", "b"], true]);
  expect([props.a, props.a]).toEqual([undefined, undefined]);
  expect([a.mock.calls, b.mock.calls]).toEqual([[[]], []]);
  expect({ ...props }).toEqual({ a: undefined, b: 2 });
});

it("takes any key as an ordinary one", () => {
  const symbol = Symbol("key");
  const props = lazyProps({ ["__proto__"]: () => 1, constructor: () => 2, [symbol]: () => 3 });
  expect(Object.entries(props).flat()).toEqual(["__proto__", 1, "constructor", 2]);
  expect(props[symbol]).toBe(3);
  expect(Object.getPrototypeOf(props)).toBe(Object.prototype);
});

it("is read-only, and ignores later changes to what it was given", () => {
  const makers = { a: () => 1 };
  const props = lazyProps(makers);
  makers.a = () => 2;
  expect(Reflect.set(props, "a", 3)).toBe(false);
  expect(props.a).toBe(1);
});

it("tries again after a rejection", async () => {
  const props = lazyProps({ a: vi.fn(async () => 1).mockRejectedValueOnce(new Error("down")) });
  await expect(props.a).rejects.toThrow("down");
  expect(await props.a).toBe(1);
});

it("names a cycle by its properties, and stays usable", () => {
  let looping = true;
  const props = lazyProps({
    a() {
      return this.b + 1;
    },
    b() {
      return looping ? this.a : 1;
    },
  });
  expect(() => props.a).toThrow("lazyProps: a call needs its own result, in the cycle a → b → a");
  looping = false;
  expect(props.a).toBe(2);
});

it("refuses anything but an object of functions", () => {
  expect(() => lazyProps(null)).toThrow("makers must be an object of functions, got null");
  expect(() => lazyProps({ a: 1 })).toThrow("lazyProps: property a must be a function, got 1");
});
