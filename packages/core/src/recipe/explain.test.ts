import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { withRecipe } from "../extend/index.ts";
import { _, explain, flow, partial, partialNamed, recipe } from "../index.ts";

function f() {}
const bound = (value) => explain(partial(f, value)).slice("partial(f, ".length, -1);

describe("explain", () => {
  it("prints nested recipes as the calls that built them", () => {
    const built = flow(partial(Math.pow, _, 2), partialNamed(f, { unit: "m", "a b": 1 }, 1));
    expect(explain(built)).toBe(
      'flow(partial(pow, _, 2), partialNamed(f, { unit: "m", "a b": 1 }, 1))',
    );
    expect(explain(f)).toBe("f");
  });

  it("shows an anonymous function by its source", () => {
    expect(explain(flow((x) => x + 1))).toBe("flow((x) => x + 1)");
  });

  it.each([
    [-0, "-0"],
    [12n, "12n"],
    [Symbol("a\nb"), "Symbol(a b)"],
    ["two\nlines", '"two\\nlines"'],
    ["x".repeat(1000), `"${"x".repeat(40)}…"`],
    [Array(1000).fill(7), "[7, 7, 7, 7, 7, 7, … 994 more]"],
    [{ a: { b: { c: 1 } } }, "{ a: { b: { … 1 more } } }"],
    [new Float64Array(9), "Float64Array(9)"],
    [new Map([[1, 2]]), "Map(1)"],
    [new Date(0), "Date(1970-01-01T00:00:00.000Z)"],
    [new Date(Number.NaN), "Date(invalid)"],
    [/a+/g, "/a+/g"],
    [new (class Point {})(), "Point {…}"],
    [Object.create(null), "{}"],
  ])("prints bound data briefly (%#)", (value, text) => {
    expect(bound(value)).toBe(text);
  });

  it("survives cycles, and runs no getter", () => {
    const data = {
      get trap() {
        throw new Error("read");
      },
    };
    data.self = data;
    data.fn = partial(f, data);
    expect(explain(data.fn)).toBe(
      "partial(f, { trap: [getter], self: [circular], fn: [circular] })",
    );
  });

  it("stays short however deep or wide the recipes are", () => {
    let deep = f;
    for (let i = 0; i < 100_000; i++) deep = withRecipe(() => {}, "both", [deep, deep]);
    expect(explain(deep).length).toBeLessThan(5000);
    expect(explain(flow(...Array(1000).fill(f)))).toMatch(/^flow\(f, f, .*, … 801 more\)$/);
  });
});

describe("recipe", () => {
  it("is undefined for anything that Millrace did not build", () => {
    for (const value of [f, undefined, null, 1, {}]) expect(recipe(value)).toBeUndefined();
  });

  it("cannot be used to change the function", () => {
    const fn = partial(Array.of, 1, 2, 3, 4, 5);
    recipe(fn).args.length = 1;
    expect(fn()).toEqual([1, 2, 3, 4, 5]);
  });

  it("logs its nested functions readably", () => {
    expect(inspect(recipe(flow(partial(f, 5), f)))).toBe(
      '{ op: "flow", args: [partial(f, 5), f] }',
    );
  });
});
