import { fileURLToPath } from "node:url";
import { explain, flow, late, partial, recipe } from "@millrace/core";
import { map, sum } from "@millrace/iter";
import { describe, expect, it } from "vitest";
import { taskInfo } from "../extend/index.ts";
import { task } from "../index.ts";

const identityOf = (fn, options) => taskInfo(task("t", fn, options)).identity;
const add = (a, b) => a + b;

it("is called like its function, and knows where it was defined", () => {
  const scale = task("shop/scale", function (x) {
    return this.factor * x;
  });
  expect([scale.call({ factor: 2 }, 4), scale.name, scale.length]).toEqual([8, "shop/scale", 1]);
  expect(taskInfo(scale).file).toBe(fileURLToPath(import.meta.url));
  expect(explain(task("add", add, { version: 2 }))).toBe('task("add", add, { version: 2 })');
});

it("is not flattened through, and cannot be copied", () => {
  const inner = task("t", partial(add, 1));
  expect(recipe(partial(inner, 2)).args).toEqual([inner, 2]);
  expect(taskInfo(Object.setPrototypeOf(() => 0, inner))).toBeUndefined();
});

describe("identity", () => {
  it("follows the source text, or else the version alone", () => {
    expect(identityOf((x) => x + 1)).toBe(identityOf((x) => x + 1));
    expect(identityOf((x) => x + 1)).not.toBe(identityOf((x) => x + 2));
    expect(identityOf(add, { version: 1 })).toBe(identityOf(Math.abs, { version: 1 }));
    expect(identityOf(add, { version: 1 })).not.toBe(identityOf(add, { version: 2 }));
    expect(identityOf(new Function("\r\n1"))).toBe(identityOf(new Function("\n1")));
  });

  it("changes with anything in `uses`", () => {
    const uses = [
      [1],
      ["1"],
      { a: 1 },
      { b: 1 },
      [(x) => x],
      [(x) => -x],
      [/a/],
      [/a/g],
      [Math.abs],
      [Math.max],
      [partial(add, 1)],
      [partial(add, 2)],
      [{ deep: [add] }],
      [task("helper", add, { version: 1 })],
      [task("helper", add, { version: 2 })],
    ];
    expect(new Set(uses.map((each) => identityOf(add, { uses: each }))).size).toBe(uses.length);
    expect(identityOf(add, { uses: { a: 1, b: 2 } })).toBe(
      identityOf(add, { uses: { b: 2, a: 1 } }),
    );
  });

  it("of a composed function is that of its recipe, not of the text that all such share", () => {
    const fns = [
      partial(add, 1),
      partial(add, 2),
      flow(map(Math.abs), sum()),
      flow(map(Math.sqrt), sum()),
    ];
    expect(new Set(fns.map((fn) => identityOf(fn))).size).toBe(fns.length);
    expect(identityOf(partial(add, 1))).toBe(identityOf(partial(add, 1)));
  });
});

it.each([
  [
    () => task("t", Math.abs),
    'task "t": fn is a bound or native function, which has no source text; give the task a version',
  ],
  [() => task("t", add.bind(null, 1)), "fn is a bound or native function"],
  [() => task("t", flow(add, add.bind(null))), "fn > flow argument 2 is a bound or native"],
  [() => task("t", add, { uses: { helper: add.bind(null) } }), "uses.helper is a bound or native"],
  [() => task("t", partial(add, late(Date.now))), "fn > partial argument 2 is late"],
  [() => task("t", add, { uses: [new URL("a:b")] }), "uses[0] is an instance of URL"],
  [() => task("", add), 'task: name must be some text, got ""'],
  [
    () => task("t", add, { verison: 1 }),
    'task: an option must be one of version, uses, got "verison"',
  ],
  [
    () => task("t", add, { version: Number.NaN }),
    "task: version must be a number or some text, got NaN",
  ],
  [() => task("t", add, { uses: add }), "task: uses must be a list or a record, got a function"],
])("refuses what it cannot identify (%#)", (define, message) => {
  expect(define).toThrow(message);
});
