import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as core from "../index.ts";

const {
  allOf,
  anyOf,
  bounce,
  combine,
  constant,
  explain,
  flow,
  fromNames,
  identity,
  juxt,
  mapEach,
  maybe,
  negate,
  productOf,
  recipe,
  repeated,
  sumOf,
  tap,
  times,
  trampoline,
  when,
  withField,
} = core;
const double = (x) => 2 * x;
const odd = (x) => x % 2;
const list = (...args) => args;

describe("recipes", () => {
  it.each([
    ["constant(1)", constant(1), 3, 1],
    ["tap(double)", tap(double), 3, 3],
    ["negate(odd)", negate(odd), 3, false],
    ["allOf(odd, double)", allOf(odd, double), 3, true],
    ["anyOf(odd, double)", anyOf(odd, double), 0, false],
    ["when(odd, double)", when(odd, double), 2, 2],
    ["when(odd, double, list)", when(odd, double, list), 2, [2]],
    ["maybe(double)", maybe(double), null, undefined],
    ["maybe(double, null)", maybe(double, null), undefined, null],
    ["repeated(double, 2)", repeated(double, 2), 3, 12],
    ["juxt(odd, double)", juxt(odd, double), 3, [1, 6]],
    ["combine(list, odd, double)", combine(list, odd, double), 3, [1, 6]],
    ["sumOf(odd, double)", sumOf(odd, double), 3, 7],
    ["productOf(double, double)", productOf(double, double), 3, 36],
    ["mapEach([double])", mapEach([double]), [1, 1], [2, 1]],
    ["mapEach({ a: double })", mapEach({ a: double }), { a: 1, b: 1 }, { a: 2, b: 1 }],
    ['withField("a", constant(1))', withField("a", constant(1)), { a: 0 }, { a: 1 }],
    ["trampoline(double)", trampoline(double), 3, 6],
    ['fromNames({ double: double }, ["double"])', fromNames({ double }, ["double"]), 3, 6],
  ])("print and rebuild %s", (text, fn, input, output) => {
    const { op, args } = recipe(fn);
    const rebuilt = Reflect.get(core, op)(...args);
    expect(explain(fn)).toBe(text);
    expect([fn(Object.freeze(input)), rebuilt(input)]).toStrictEqual([output, output]);
  });

  it("stay true when a list or record that was passed in changes", () => {
    const [fns, table, names] = [[double], { a: double }, ["a"]];
    const built = [mapEach(fns), mapEach(table), fromNames(table, names)];
    const before = built.map(explain);
    fns[0] = table.a = odd;
    names.push("a");
    expect(built.map(explain)).toEqual(before);
    expect([built[0]([2]), built[1]({ a: 2 }), built[2](2)]).toEqual([[4], { a: 4 }, 4]);
  });
});

describe("arguments", () => {
  it.each([negate, allOf, anyOf, juxt, sumOf, productOf, trampoline, (fn) => combine(list, fn)])(
    "all reach the function, with this (%#)",
    (build) => {
      let seen = [];
      const owner = {
        run: build(function (...args) {
          seen = [this, ...args];
        }),
      };
      owner.run(1, 2);
      expect(seen).toEqual([owner, 1, 2]);
    },
  );

  it.each([
    tap,
    maybe,
    (fn) => when(odd, fn),
    (fn) => repeated(fn, 1),
    (fn) => fromNames({ fn }, ["fn"]),
  ])("after the first are dropped by a step (%#)", (build) => {
    const seen = [];
    [1].map(build((...args) => seen.push(args)));
    expect(seen).toEqual([[1]]);
  });

  it.each([
    [() => tap(1), TypeError, "tap: fn must be a function, got 1"],
    [() => negate(), TypeError, "negate: test must be a function, got undefined"],
    [() => allOf(odd, 1), TypeError, "allOf: test 2 must be a function, got 1"],
    [() => anyOf([odd]), TypeError, "anyOf: test 1 must be a function, got an array"],
    [() => when(true, odd), TypeError, "when: test must be a function, got true"],
    [() => when(odd, 1), TypeError, "when: then must be a function, got 1"],
    [() => when(odd, odd, null), TypeError, "when: otherwise must be a function, got null"],
    [() => maybe(1), TypeError, "maybe: fn must be a function, got 1"],
    [() => repeated(2, odd), TypeError, "repeated: fn must be a function, got 2"],
    [
      () => repeated(odd, -1),
      RangeError,
      "repeated: n must be a whole number of 0 or more, got -1",
    ],
    [() => times(1.5, odd), RangeError, "times: n must be a whole number of 0 or more, got 1.5"],
    [() => times(0), TypeError, "times: fn must be a function, got undefined"],
    [() => juxt(odd, 1), TypeError, "juxt: function 2 must be a function, got 1"],
    [() => combine(1), TypeError, "combine: join must be a function, got 1"],
    [() => sumOf(1), TypeError, "sumOf: function 1 must be a function, got 1"],
    [() => productOf(1), TypeError, "productOf: function 1 must be a function, got 1"],
    [
      () => mapEach(odd),
      TypeError,
      "mapEach: fns must be an array or a record of functions, got a function",
    ],
    [() => mapEach({ a: 1 }), TypeError, 'mapEach: field "a" must be a function, got 1'],
    [() => mapEach([odd])("a"), TypeError, 'mapEach: the value must be an array, got "a"'],
    [() => mapEach([odd])([]), RangeError, "mapEach: the array's length must be 1 or more, got 0"],
    [() => mapEach({})(null), TypeError, "mapEach: the value must be a record, got null"],
    [
      () => withField(odd),
      TypeError,
      "withField: key must be a string, a number or a symbol, got a function",
    ],
    [() => withField("a", odd)(1), TypeError, "withField: the value must be a record, got 1"],
    [() => trampoline(1), TypeError, "trampoline: fn must be a function, got 1"],
    [() => bounce(1), TypeError, "bounce: fn must be a function, got 1"],
    [() => fromNames({}, "a"), TypeError, 'fromNames: names must be an array, got "a"'],
    [() => fromNames({ a: 1 }, ["a"]), TypeError, 'fromNames: step "a" must be a function, got 1'],
  ])("that are wrong are refused (%#)", (call, Kind, message) => {
    expect(call).toThrow(Kind);
    expect(call).toThrow(message);
  });
});

describe.each(["__proto__", "constructor"])("the key %s", (key) => {
  it("is an ordinary field", () => {
    const added = withField(key, constant(2))({});
    expect(Object.entries(added)).toEqual([[key, 2]]);
    expect(Object.entries(mapEach({ [key]: double })(added))).toEqual([[key, 4]]);
    expect(Object.entries(mapEach({})(added))).toEqual([[key, 2]]);
    expect(Object.entries(mapEach({ [key]: double })({}))).toEqual([]);
  });

  it("is an unknown name, unless the table owns it", () => {
    expect(() => fromNames({ odd }, [key])).toThrow(`must be one of "odd", got "${key}"`);
    expect(fromNames({ [key]: double }, [key])(1)).toBe(2);
  });
});

describe("laws", () => {
  it("give the unit for no functions", () => {
    const empty = [allOf(), anyOf(), sumOf(), productOf(), juxt(), fromNames({}, [])];
    expect(empty.map((fn) => fn(7))).toEqual([true, false, 0, 1, [], 7]);
  });

  it("turn allOf into anyOf under negation", () => {
    fc.assert(
      fc.property(fc.array(fc.func(fc.boolean()), { maxLength: 4 }), fc.integer(), (tests, x) => {
        expect(negate(allOf(...tests))(x)).toBe(anyOf(...tests.map(negate))(x));
      }),
    );
  });

  it("make repeated a flow of copies", () => {
    fc.assert(
      fc.property(fc.func(fc.integer()), fc.nat(20), fc.integer(), (fn, n, x) => {
        expect(repeated(fn, n)(x)).toBe(flow(identity, ...times(n, constant(fn)))(x));
      }),
    );
  });
});

describe("trampoline", () => {
  it("stays flat when a call bounces to the trampoline itself", () => {
    const down = trampoline((n) => (n === 0 ? "done" : bounce(down, n - 1)));
    expect(down(200_000)).toBe("done");
  });

  it("returns a function or a look-alike record as it is", () => {
    for (const value of [double, { fn: double, args: [1] }, null]) {
      expect(trampoline(() => bounce(identity, value))()).toBe(value);
    }
  });
});
