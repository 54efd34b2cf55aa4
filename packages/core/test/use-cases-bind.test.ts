import { expect, expectTypeOf, it } from "vitest";
import {
  _,
  byArity,
  byName,
  curry,
  curryNamed,
  explain,
  family,
  flip,
  flow,
  gather,
  late,
  mapArgs,
  method,
  partial,
  partialNamed,
  partialRight,
  prop,
  rearrange,
  recipe,
  spread,
} from "../src/index.ts";

const add = (a: number, b: number) => a + b;
const subtract = (a: number, b: number) => a - b;

it("fixes an argument in any position", () => {
  expect(partial(subtract, 5)(7)).toBe(-2);
  expect(partial(subtract, _, 5)(7)).toBe(2);
  expect(partialRight(subtract, 5)(7)).toBe(2);
});

it("fixes a named option, and overrides it later", () => {
  const power = ({ base, exponent }: { base: number; exponent: number }) => base ** exponent;
  const cube = partialNamed(power, { exponent: 3 });
  expect([cube({ base: 5 }), cube({ base: 5, exponent: 2 })]).toEqual([125, 25]);
  expect(curryNamed(power, ["base", "exponent"])({ exponent: 3 })({ base: 5 })).toBe(125);
});

it("feeds arguments one or several at a time", () => {
  const tax = curry(
    (income: number, rate: number, deduction: number) => (income - deduction) * rate,
  );
  expect(tax(50000)(0.3)(10000)).toBe(12000);
  expect(tax(50000, 0.3)(10000)).toBe(12000);
  expect(tax(50000)(0.3, 10000)).toBe(12000);
});

it("reads back what was bound, and prints a pipeline", () => {
  expect(recipe(partial(add, 5))?.args[1]).toBe(5);
  expect(recipe(partial(partial(add, 1), 2))).toEqual({ op: "partial", args: [add, 1, 2] });
  expect(explain(flow(partial(add, 5), method("toFixed", 1)))).toBe(
    'flow(partial(add, 5), method("toFixed", 1))',
  );
});

it("swaps, drops or reorders arguments to fit a caller", () => {
  const step = (slope: (x: number, t: number) => number) => slope(3, 100);
  const square = (x: number) => x * x;
  expect(step(rearrange(square, [0]))).toBe(9);
  expect(step(flip(subtract))).toBe(97);
  expect(step(byArity({ 1: square, 2: add }))).toBe(103);
});

it("passes a tuple to a function of many arguments, and the reverse", () => {
  const pairs = [
    [1, 2],
    [3, 4],
  ];
  expect(pairs.map(spread(add))).toEqual([3, 7]);
  expect(gather((xs: number[]) => xs.reduce(add))(1, 2, 3)).toBe(6);
});

it("preprocesses chosen arguments, keeping name and length", () => {
  const triple = (a: string, b: string, c: string) => [a, b, c];
  const doubled = mapArgs(triple, { 0: (a) => a + a, 2: (c) => c + c });
  expect(doubled("a", "b", "c")).toEqual(["aa", "b", "cc"]);
  expect([doubled.name, doubled.length]).toEqual(["triple", 3]);
});

it("refers to a method or property as a function", () => {
  class Animal {
    legs = 4;
    speak() {
      return "...";
    }
  }
  class Dog extends Animal {
    override speak() {
      return "woof";
    }
  }
  const animals = [new Animal(), new Dog()];
  expect(animals.map(method("speak"))).toEqual(["...", "woof"]);
  expect(animals.map(prop("legs"))).toEqual([4, 4]);
});

it("makes one function for each key, or one that follows a changing value", () => {
  const plus = family([3, 5, 9], (n) => partial(add, n));
  expectTypeOf(plus).toEqualTypeOf<Record<3 | 5 | 9, (b: number) => number>>();
  expect([plus[3](1), plus[5](1), plus[9](1)]).toEqual([4, 6, 10]);
  let amount = 3;
  const following = partial(
    add,
    late(() => amount),
  );
  amount = 9;
  expect(following(1)).toBe(10);
});

it("calls a positional function with some of the names in each combination", () => {
  const cells = [
    { x: 5, y: 1, label: "a" },
    { x: 5, y: 2, label: "b" },
  ];
  expect(cells.map(byName(subtract, "x", "y"))).toEqual([4, 3]);
  // @ts-expect-error: no such name
  cells.map(byName(subtract, "x", "z"));
});
