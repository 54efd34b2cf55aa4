import { explain } from "@millrace/core";
import { expect, it } from "vitest";
import { byValue, memoized } from "../index.ts";

class Counter {
  runs = 0;

  @memoized
  plain(..._: unknown[]) {
    return ++this.runs;
  }

  @memoized({ max: 1, key: byValue })
  bounded(_: object) {
    return ++this.runs;
  }

  @memoized()
  #hidden() {
    return ++this.runs;
  }

  reveal() {
    return this.#hidden();
  }

  @memoized
  static create() {
    return new this();
  }
}

it("gives each instance its own cache", () => {
  const [a, b] = [new Counter(), new Counter()];
  expect([a.plain(1), a.plain(1, 2), a.plain(1), b.plain(1, 2)]).toEqual([1, 2, 1, 1]);
  expect(a.plain.delete.call(a, 1, 2)).toBe(true);
  expect([a.plain(1, 2), b.plain(1, 2)]).toEqual([3, 1]);
});

it("applies options to each instance apart", () => {
  const [a, b] = [new Counter(), new Counter()];
  expect([a.bounded([1]), b.bounded([2]), a.bounded([1])]).toEqual([1, 1, 1]);
  expect([a.bounded([2]), a.bounded([1])]).toEqual([2, 3]);
});

it("works on private and static methods", () => {
  class Child extends Counter {}
  const counter = Counter.create();
  expect([counter.reveal(), counter.reveal()]).toEqual([1, 1]);
  expect(Counter.create()).toBe(counter);
  expect(Child.create()).toBeInstanceOf(Child);
});

it("sees no cycle in an override that calls super", () => {
  class Child extends Counter {
    @memoized
    override plain(n: number) {
      return super.plain(n) * 10;
    }
  }
  expect(new Child().plain(1)).toBe(10);
});

it("has recipes", () => {
  expect(explain(Counter.prototype.plain)).toBe("memoize(plain)");
  expect(explain(memoized())).toBe("memoized()");
});

it("refuses wrong options at once", () => {
  expect(() => memoized({ max: 0.5 })).toThrow("memoized: max must be a whole number of 1 or more");
});

it.each([memoized, memoized({ max: 1 })])("refuses anything but a standard method", (decorator) => {
  expect(() => {
    class Wrong {
      @decorator
      size = () => 1;
    }
    return Wrong;
  }).toThrow("memoized: must decorate a method, got the field size");
  expect(() => {
    class Wrong {
      @decorator
      get size() {
        return 1;
      }
    }
    return Wrong;
  }).toThrow("got the getter size; use @lazyGetter");
  expect(() => decorator({}, "size", {})).toThrow("turn off experimentalDecorators");
  expect(() => decorator(Counter, "create", {})).toThrow("turn off experimentalDecorators");
  expect(() => decorator(Math.abs)).toThrow("for a function, use memoize");
});
