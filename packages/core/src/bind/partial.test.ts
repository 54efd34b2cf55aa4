import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { _, late, partial, partialNamed, recipe } from "../index.ts";

const list = (...args) => args;

describe("partial", () => {
  it("fills holes in order, then appends, for every pattern of up to six slots", () => {
    for (let length = 0; length <= 6; length++) {
      for (let pattern = 0; pattern < 2 ** length; pattern++) {
        const all = Array.from({ length: length + 2 }, (_, i) => i);
        const isBound = (i) => (pattern >> i) & 1;
        const slots = all.slice(0, length).map((i) => (isBound(i) ? i : _));
        const owner = {
          run: partial(
            function (...args) {
              return [this, args];
            },
            ...slots,
          ),
        };
        expect(owner.run(...all.filter((i) => !isBound(i)))).toEqual([owner, all]);
      }
    }
  });

  it("never passes a placeholder on", () => {
    expect(partial(list, 1, _, 3)()).toEqual([1, undefined, 3]);
    expect(partial(list, _, 2, _, _, 5, _)(1)).toEqual([1, 2, undefined, undefined, 5]);
    expect(partial(list, 1, _)()).toEqual([1]);
  });

  it("gives the same call flattened as layered", () => {
    const slots = fc.array(fc.oneof(fc.constant(_), fc.nat(), fc.array(fc.nat())), {
      maxLength: 4,
    });
    const opaque =
      (fn) =>
      (...args) =>
        fn(...args);
    fc.assert(
      fc.property(fc.array(slots), fc.array(fc.nat()), (layers, args) => {
        const flat = layers.reduce((fn, bound) => partial(fn, ...bound), list);
        const layered = layers.reduce((fn, bound) => opaque(partial(fn, ...bound)), list);
        expect(flat(...args)).toEqual(layered(...args));
      }),
    );
  });

  it("reads back as one layer", () => {
    expect(recipe(partial(partial(list, 1), 2))).toEqual({ op: "partial", args: [list, 1, 2] });
    expect(recipe(partial(partial(list, _, 2, _), _, 3)).args).toEqual([list, _, 2, 3]);
  });

  it("nests 10,000 deep, and refuses more arguments than the stack would hold", () => {
    let fn = list;
    for (let i = 0; i < 10_000; i++) fn = partial(fn, i);
    expect(fn()).toHaveLength(10_000);
    expect(() => partial(fn, ...Array(40_001).fill(0))).toThrow(
      new RangeError("partial: the number of bound arguments must be 50000 or less, got 50001"),
    );
  });

  it("reads a late argument at each call, and binds other functions as they are", () => {
    let calls = 0;
    const fn = partial(
      list,
      late(() => ++calls),
      list,
    );
    expect([fn(), fn()]).toEqual([
      [1, list],
      [2, list],
    ]);
  });

  it("refuses what is not a function", () => {
    expect(() => partial("f")).toThrow('partial: fn must be a function, got "f"');
    expect(() => late(1)).toThrow("late: read must be a function, got 1");
  });
});

describe("partialNamed", () => {
  it("lets the call's keys win, unless they are undefined", () => {
    const fn = partialNamed(list, { a: 1, b: 2, c: 3 });
    expect(fn({ a: null, b: undefined, d: 4 }, "x")).toEqual([{ a: null, b: 2, c: 3, d: 4 }, "x"]);
    expect(fn()).toEqual([{ a: 1, b: 2, c: 3 }]);
  });

  it("binds a record at another position", () => {
    const fn = partialNamed(partialNamed(list, { a: 1 }, 1), { b: 2 });
    expect(fn({}, { c: 3 })).toEqual([{ b: 2 }, { a: 1, c: 3 }]);
  });

  it("is not changed by the caller or by the function", () => {
    const values = { n: 1 };
    const fn = partialNamed((record) => record.n++, values);
    values.n = 5;
    expect([fn(), fn()]).toEqual([1, 1]);
  });

  it("reads back as one layer", () => {
    const fn = partialNamed(partialNamed(list, { a: 1, b: 2 }), { a: undefined, b: 3, c: _ });
    expect(recipe(fn)).toStrictEqual({ op: "partialNamed", args: [list, { a: 1, b: 3 }] });
  });

  it("reads a late value only when the call does not give it", () => {
    let reads = 0;
    const fn = partialNamed(({ n }) => n, { n: late(() => ++reads) });
    expect([fn(), fn({ n: 9 }), fn({ n: undefined })]).toEqual([1, 9, 2]);
  });

  it.each(["__proto__", "constructor"])("treats %s as an ordinary key", (key) => {
    const [record] = partialNamed(list, { [key]: { x: 1 } })({ [key]: undefined });
    expect(Object.entries(record)).toEqual([[key, { x: 1 }]]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  });

  it("names a wrong argument", () => {
    expect(() => partialNamed(list, [1])).toThrow(
      "partialNamed: values must be a record, got an array",
    );
    expect(() => partialNamed(list, {}, -1)).toThrow(
      "position must be a whole number of 0 or more",
    );
    expect(() => partialNamed(list, {})(5)).toThrow("the call's argument must be a record, got 5");
  });
});
