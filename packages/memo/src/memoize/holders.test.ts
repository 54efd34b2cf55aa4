import { describe, expect, it } from "vitest";
import { memoized } from "../decorators/memoized.ts";
import { memoize } from "./memoize.ts";

const namespaceOf = (load) => ({ __proto__: null, [Symbol.toStringTag]: "Module", load });

class Field {
  constructor(readonly load) {}
}

class PrivateField {
  #load;
  constructor(load) {
    this.#load = load;
  }
  get load() {
    return this.#load;
  }
}

describe.each([{}, { max: 9 }, { ttl: 3_600_000 }, { weak: true }, { key: String }])(
  "with %o",
  (options) => {
    it.each([
      ["a namespace", namespaceOf],
      ["a plain object", (load) => ({ load })],
      ["a bundler's exports", (load) => Object.defineProperty({}, "load", { get: () => load })],
      ["a function", (load) => Object.assign(() => {}, { load })],
      ["a field", (load) => new Field(load)],
      ["a private field", (load) => new PrivateField(load)],
    ])("has, delete and clear reach a call made through %s", (_, hold) => {
      let calls = 0;
      const lib = hold(memoize((_name: string) => ++calls, options));
      expect([lib.load("a"), lib.load("b"), lib.load("a")]).toEqual([1, 2, 1]);
      expect([lib.load.has("a"), lib.load.has("c")]).toEqual([true, false]);
      expect([lib.load.delete("a"), lib.load.delete("a")]).toEqual([true, false]);
      expect([lib.load.has("a"), lib.load("a"), lib.load("b")]).toEqual([false, 3, 2]);
      lib.load.clear();
      expect([lib.load.has("b"), lib.load("b"), lib.load.delete("b")]).toEqual([false, 4, true]);
    });
  },
);

it("shares one cache between a namespace and plain calls", () => {
  const load = memoize((name: string) => [name]);
  expect(namespaceOf(load).load("a")).toBe(load("a"));
  expect(load.stats()).toEqual({ hits: 1, misses: 1, size: 1 });
});

it("keeps apart the results of two holders, and gives key each of them", () => {
  function scaled(x: number) {
    return this.scale * x;
  }
  const times = memoize(scaled, { key: scaled });
  const [a, b] = [2, 3].map((scale) => ({ scale, times }));
  expect([a.times(1), b.times(1), a.times(5), b.times(5)]).toEqual([2, 3, 10, 15]);
  expect([times.delete.call(a, 1), times.has.call(b, 1)]).toEqual([true, true]);
  expect([times.delete(5), times.stats().size]).toEqual([true, 1]);
});

it("reaches a static method, and leaves an instance's cache to call", () => {
  class Shop {
    @memoized
    static open(name: string) {
      return [name];
    }
    @memoized
    price(name: string) {
      return [name];
    }
  }
  const [a, b, other] = [new Shop(), new Shop(), {}];
  const { price } = a;
  for (const receiver of [a, b, other]) price.call(receiver, "tea");
  expect([price.has("tea"), price.delete("tea"), price.stats().size]).toEqual([false, false, 3]);
  Shop.open("tea");
  expect(Shop.open.delete("tea")).toBe(true);
});
