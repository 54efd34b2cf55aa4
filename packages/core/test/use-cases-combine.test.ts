import { expect, expectTypeOf, it } from "vitest";
import {
  allOf,
  anyOf,
  type Bounce,
  bounce,
  combine,
  fromNames,
  identity,
  mapEach,
  maybe,
  negate,
  pipe,
  productOf,
  repeated,
  sumOf,
  times,
  trampoline,
  when,
  withField,
} from "../src/index.ts";

const square = (x: number) => x * x;

it("picks text clean-up steps by name, at run time", () => {
  const steps = { trim: (s: string) => s.trim(), lower: (s: string) => s.toLowerCase() };
  expect(fromNames(steps, "trim,lower".split(","))(" abCDef ")).toBe("abcdef");
  expect(() => fromNames(steps, ["trim", "upper"])).toThrow(
    'fromNames: name 2 must be one of "trim", "lower", got "upper"',
  );
});

it("applies a function n times, and calls one n times", () => {
  expect(repeated(square, 3)(3)).toBe(6561);
  expect(repeated(square, 0)(3)).toBe(3);
  expect(repeated((x: number) => x + 1, 1_000_000)(0)).toBe(1_000_000);
  expect(times(4, square)).toEqual([0, 1, 4, 9]);
  expect(times(1_000_000, identity)).toHaveLength(1_000_000);
});

it("converts each field of a tuple with its own function", () => {
  const parse = mapEach([
    Number.parseInt,
    Number.parseFloat,
    (s: string) => s.trim().toLowerCase(),
  ]);
  const row = parse(["10", "5.6", " A "]);
  expectTypeOf(row).toEqualTypeOf<[number, number, string]>();
  expect(row).toEqual([10, 5.6, "a"]);
});

it("does arithmetic with functions", () => {
  const f = (x: number) => x + 1;
  const g = (x: number) => 2 * x;
  const h = (x: number) => x + 3;
  expect(productOf(f, g, h)(5)).toBe(480);
  expect(sumOf(square, identity)(2)).toBe(6);
  expect(combine((a, b, c) => -a + b * c, f, g, h)(5)).toBe(74);
});

it("negates a test, and requires all or any of several", () => {
  const isString = (x: unknown): x is string => typeof x === "string";
  const isNumber = (x: unknown): x is number => typeof x === "number";
  const unreached = () => expect.unreachable();
  expect(allOf(isString, unreached)(1)).toBe(false);
  expect(anyOf(isNumber, unreached)(1)).toBe(true);
  expect([1, "a"].filter(negate(isString)).map(square)).toEqual([1]);
  expect([1, "a", null].filter(anyOf(isString, isNumber)).map((x) => x.toString())).toEqual([
    "1",
    "a",
  ]);
});

it("uses a costly value only if it is there", () => {
  let calls = 0;
  const find = (key: string) => {
    calls++;
    return new Map([["zero", 0]]).get(key);
  };
  expect(
    pipe(
      find("zero"),
      maybe((n) => n + 1, -1),
    ),
  ).toBe(1);
  expect(
    pipe(
      find("none"),
      maybe((n) => n + 1, -1),
    ),
  ).toBe(-1);
  expect(
    pipe(
      find("zero"),
      when(
        (n) => n !== undefined,
        (n) => n + 2,
      ),
    ),
  ).toBe(2);
  expect(calls).toBe(3);
  expect(
    pipe(
      "",
      maybe((s) => s.length),
    ),
  ).toBe(0);
});

it("names intermediate values inside an expression", () => {
  const cost = pipe(
    { width: 2, height: 3 },
    withField("area", ({ width, height }) => width * height),
    withField("price", ({ area }) => area * 10),
    ({ area, price }) => `${area} for ${price.toFixed(2)}`,
  );
  expect(cost).toBe("6 for 60.00");
});

it("recurses through a million mutual calls", () => {
  const isEven = (n: number): boolean | Bounce<boolean> => n === 0 || bounce(isOdd, n - 1);
  const isOdd = (n: number): boolean | Bounce<boolean> => n !== 0 && bounce(isEven, n - 1);
  expect(trampoline(isEven)(1_000_000)).toBe(true);
  expect(trampoline(isEven)(1_000_001)).toBe(false);
});
