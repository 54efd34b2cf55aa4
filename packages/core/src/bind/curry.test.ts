import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as core from "../index.ts";

const { _, curry, curryNamed, explain, flip, flow, late, partial, partialRight, recipe } = core;
const list = (...args) => args;
const three = (a, b, c) => [a, b, c];
const rebuild = (fn) => Reflect.get(core, recipe(fn).op)(...recipe(fn).args);
function self() {
  return this;
}

describe("any split of the arguments equals the direct call", () => {
  const splits = fc.array(fc.array(fc.anything(), { maxLength: 3 }));
  const holds = (call) =>
    fc.assert(
      fc.property(splits, fc.anything(), (groups, last) => {
        expect(call(groups, last)).toStrictEqual([...groups.flat(), last]);
      }),
    );

  it("through partial", () => {
    holds((groups, last) => groups.reduce((fn, group) => partial(fn, ...group), list)(last));
  });

  it("through partialRight", () => {
    holds((groups, last) =>
      groups.reduceRight((fn, group) => partialRight(fn, ...group), partialRight(list, last))(),
    );
  });

  it("through curry, with each stage rebuilt from its recipe", () => {
    holds((groups, last) =>
      groups.reduce(
        (fn, group) => rebuild(fn(...group)),
        curry(list, groups.flat().length + 1),
      )(last),
    );
  });
});

describe("curry", () => {
  it("lets an explicit arity decide", () => {
    const scale = (a, b = 10) => a * b;
    expect([curry(scale)(2), curry(scale, 2)(2)(3), curry(list, 0)()]).toEqual([20, 6, []]);
  });

  it("counts undefined, and gives itself back for an empty call", () => {
    const fn = curry(three);
    expect(fn()).toBe(fn);
    expect(fn(undefined)()(2)()(undefined)).toEqual([undefined, 2, undefined]);
  });

  it("ignores a surplus only when it lacks one argument", () => {
    const pair = curry(list, 2);
    expect([5, 6].map(pair(1))).toEqual([
      [1, 5],
      [1, 6],
    ]);
    expect(() => [5].map(pair)).toThrow("curry: expected at most 2 arguments, got 3");
  });

  it("knows the arity of partials, flows and other curried functions", () => {
    expect(curry(partial(three, _, 2))(1)(3)).toEqual([1, 2, 3]);
    expect(curry(partialRight(three, 3))(1)(2)).toEqual([1, 2, 3]);
    expect(curry(flow(flip(three), String))(2)(1)(3)).toBe("1,2,3");
    expect(curry(curry(list, 3)(1))(2)(3)).toEqual([1, 2, 3]);
  });

  it("passes on no placeholder or late marker", () => {
    expect(
      curry(three)(_, 2, _)(
        _,
        late(() => 3),
      )(_)(late(() => 1)),
    ).toEqual([1, 2, 3]);
  });

  it("passes on the last call's this", () => {
    const owner = { one: curry(self, 2)(1), two: curry(self, 2) };
    expect(owner.one(2)).toBe(owner);
    expect(owner.two(1, 2)).toBe(owner);
  });

  it("reads back as the curry of a partial", () => {
    expect(explain(curry(three)(1)(2))).toBe("curry(partial(three, 1, 2))");
    expect(explain(curry(list, 3)(1))).toBe("curry(partial(list, 1), 2)");
    expect(rebuild(curry(three)(1))(2)(3, "surplus")).toEqual([1, 2, 3]);
  });

  it("names a wrong argument", () => {
    expect(() => curry(1)).toThrow("curry: fn must be a function, got 1");
    expect(() => curry(list, 1.5)).toThrow(
      "curry: arity must be a whole number of 0 or more, got 1.5",
    );
  });
});

describe("curryNamed", () => {
  it("waits for every key, keeps other keys, and lets later values win", () => {
    const stage = curryNamed(list, ["a", "b"])({ a: 1, c: 3 })()({ b: _ });
    expect(stage({ a: 5, b: 2 }, "index")).toEqual([{ a: 5, b: 2, c: 3 }]);
    expect(stage({ a: undefined, b: undefined })).toStrictEqual([{ a: 1, b: undefined, c: 3 }]);
  });

  it.each(["__proto__", "constructor"])("treats %s as an ordinary key", (key) => {
    expect(curryNamed(Object.entries, [key])({})({ [key]: 1 })).toEqual([[key, 1]]);
  });

  it("is rebuilt from its recipe, and passes on this", () => {
    const keys = ["a", "b"];
    const fn = curryNamed(self, keys);
    keys.pop();
    const owner = { run: rebuild(fn({ a: 1 })) };
    expect(explain(owner.run)).toBe('curryNamed(partialNamed(self, { a: 1 }), ["b"])');
    expect(owner.run({ b: 2 })).toBe(owner);
  });

  it("names a wrong argument", () => {
    expect(() => curryNamed(list, "a")).toThrow('curryNamed: keys must be a list, got "a"');
    expect(() => curryNamed(list, ["a"])(1)).toThrow("the call's argument must be a record, got 1");
  });
});
