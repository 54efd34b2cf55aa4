import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as core from "../index.ts";

const {
  _,
  byArity,
  byName,
  explain,
  flip,
  gather,
  mapArgs,
  method,
  prop,
  rearrange,
  recipe,
  spread,
} = core;
const list = (...args) => args;
const twice = (x) => x + x;

describe("adapters", () => {
  const cases = [
    ["flip(list)", (fn) => flip(fn), [1, 2, 3], [2, 1, 3]],
    [
      "rearrange(list, [2, 0, 0, 5])",
      (fn) => rearrange(fn, [2, 0, 0, 5]),
      [1, 2, 3],
      [3, 1, 1, undefined],
    ],
    ["spread(list)", (fn) => spread(fn), [[1, 2], "index"], [1, 2]],
    ["gather(list)", (fn) => gather(fn), [1, 2], [[1, 2]]],
    [
      "mapArgs(list, { 1: twice, 4: twice })",
      (fn) => mapArgs(fn, { 1: twice, 4: twice }),
      [1, 2],
      [1, 4],
    ],
    ['byName(list, "b", "a")', (fn) => byName(fn, "b", "a"), [{ a: 1, b: 2, c: 3 }, 0], [2, 1]],
    [
      "byArity({ 1: twice, 2: list })",
      (fn) => byArity({ 1: twice, 2: fn }),
      [1, undefined],
      [1, undefined],
    ],
  ];

  it.each(cases)(
    "%s passes its arguments and this, and is rebuilt from its recipe",
    (text, make, args, passed) => {
      const owner = {
        run: make(function (...got) {
          return [this, got];
        }),
      };
      expect(owner.run(...args)).toStrictEqual([owner, passed]);
      expect(explain(make(list))).toBe(text);
      const built = recipe(make(list));
      expect(Reflect.get(core, built.op)(...built.args)(...args)).toStrictEqual(passed);
    },
  );

  it("undo each other", () => {
    fc.assert(
      fc.property(fc.array(fc.anything(), { minLength: 2 }), (args) => {
        expect(flip(flip(list))(...args)).toEqual(args);
        expect(gather(spread(list))(...args)).toEqual(args);
      }),
    );
  });

  it("are not changed through what they were given, or through their recipe", () => {
    const [positions, table] = [[1], { 1: twice }];
    const built = [rearrange(list, positions), mapArgs(list, table), byArity(table)];
    positions[0] = 0;
    table[1] = list;
    expect([built[0](1, 2), built[1](1, 2), built[2](1)]).toEqual([[2], [1, 4], 2]);
    for (const fn of built) expect(Object.isFrozen(recipe(fn).args.at(-1))).toBe(true);
  });

  it.each([
    [() => flip(1), "flip: fn must be a function, got 1"],
    [() => gather(), "gather: fn must be a function, got undefined"],
    [() => spread(list)("ab"), `spread: the call's argument must be a list, got "ab"`],
    [() => rearrange(list, 1), "rearrange: positions must be a list, got 1"],
    [
      () => rearrange(list, [0, -1]),
      "rearrange: positions[1] must be a whole number of 0 or more, got -1",
    ],
    [
      () => mapArgs(list, { a: twice }),
      'each key of mappers must be a whole number of 0 or more, got "a"',
    ],
    [() => mapArgs(list, { 0: 1 }), "mapArgs: mappers[0] must be a function, got 1"],
    [() => byName(list, ["a"]), "byName: key 1 must be a string, number or symbol, got an array"],
    [() => byName(list, "a")(null), "byName: the call's argument must be a record, got null"],
    [() => byArity({}), "byArity: cases must hold at least one function, got none"],
    [
      () => byArity({ 2: list, 3: list })(1),
      "byArity: the number of arguments must be 2 or 3, got 1",
    ],
    [() => prop(), "prop: key must be a string, number or symbol, got undefined"],
    [() => prop("a")(null), "must be something with the property a, got null"],
    [() => method("trim")(5), "must be something with the method trim, got 5"],
    [() => method("at", _), "method: argument 1 must be a value"],
  ])("name a wrong argument: %#", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe("byName", () => {
  it.each(["__proto__", "constructor"])("treats %s as an ordinary key", (key) => {
    expect([{ [key]: 1 }, {}].map(byName(list, key))).toEqual([[1], [undefined]]);
  });

  it("reads an inherited getter", () => {
    expect(byName(list, "size")(new Set([1]))).toEqual([1]);
  });
});

describe("prop and method", () => {
  it("work on falsy values, and ignore the index", () => {
    expect(["", "ab"].map(prop("length"))).toEqual([0, 2]);
    expect([0, 10, 10].map(method("toString"))).toEqual(["0", "10", "10"]);
  });

  it("read back", () => {
    expect([prop(0), method("at", -1)].map(explain)).toEqual(["prop(0)", 'method("at", -1)']);
  });
});
