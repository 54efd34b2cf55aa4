import { describe, expect, it } from "vitest";
import { decorator, explain, flow, partial, recipe, trace, unwrap, wrap } from "../index.ts";

function add(a, b) {
  return a + b;
}
const forward = (inner, ...args) => inner(...args);

describe("wrap", () => {
  it("keeps the name and length, and can be read back", () => {
    const wrapped = wrap(add, forward);
    expect([wrapped.name, wrapped.length, explain(wrapped)]).toEqual([
      "add",
      2,
      "wrap(add, forward)",
    ]);
  });

  it("keeps each caller's `this`, even across an await", async () => {
    function read() {
      return this.id;
    }
    const get = wrap(read, async function (inner) {
      await null;
      return [inner.name, this.id, inner(), inner.call({ id: "other" })];
    });
    expect(await Promise.all([get.call({ id: 1 }), get.call({ id: 2 })])).toEqual([
      ["read", 1, 1, "other"],
      ["read", 2, 2, "other"],
    ]);
  });

  it("is not flattened through", () => {
    const bound = wrap(partial(add, 1), forward);
    const piped = wrap(flow(Math.abs, Math.sqrt), forward);
    expect(recipe(partial(bound, 2)).args).toEqual([bound, 2]);
    expect(recipe(flow(piped)).args).toEqual([piped]);
  });

  it("names a wrong argument", () => {
    expect(() => wrap(add)).toThrow("wrap: wrapper must be a function, got undefined");
    expect(() => unwrap({})).toThrow("unwrap: fn must be a function, got an object");
  });
});

it("unwrap takes off any number of layers", () => {
  let fn = trace(add, () => {});
  for (let i = 0; i < 50_000; i++) fn = wrap(fn, forward);
  expect(unwrap(fn)).toBe(add);
  expect(unwrap(add)).toBe(add);
});

describe("decorator", () => {
  const doubled = decorator((inner, ...args) => 2 * inner(...args));

  it("wraps public, private and static methods", () => {
    class Counter {
      count = 3;
      @doubled
      @doubled
      read() {
        return this.#own();
      }
      @doubled
      #own() {
        return this.count;
      }
      @doubled
      static size() {
        return 1;
      }
    }
    const counter = new Counter();
    expect([counter.read(), Counter.size(), counter.read.name]).toEqual([24, 2, "read"]);
    expect(unwrap(counter.read).call(counter)).toBe(6);
  });

  it("refuses other members, and legacy decorators", () => {
    expect(() => {
      class Shape {
        @doubled
        get area() {
          return 1;
        }
      }
      return Shape;
    }).toThrow("decorator: it applies to methods only, got the getter area");
    expect(() => doubled({}, "read", {})).toThrow("Turn experimentalDecorators off");
  });
});
