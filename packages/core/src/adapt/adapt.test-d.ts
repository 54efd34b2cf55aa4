import { expectTypeOf, it } from "vitest";
import {
  byArity,
  byName,
  flip,
  flow,
  gather,
  mapArgs,
  method,
  pipe,
  prop,
  rearrange,
  spread,
} from "../index.ts";

const repeat = (text: string, count: number) => text.repeat(count);
const add = (a: number, b: number) => a + b;
declare const rows: { name: string; age: number; note?: string }[];

it("flip swaps two parameters, and keeps a function generic", () => {
  expectTypeOf(flip(repeat)).toEqualTypeOf<(count: number, text: string) => string>();
  expectTypeOf(flip(<A, B>(a: A, b: B): [A, B] => [a, b])(1, "a")).toEqualTypeOf<
    [string, number]
  >();
});

it("rearrange puts each type where the caller gives it", () => {
  expectTypeOf(rearrange(repeat, [2, 0])).parameters.toEqualTypeOf<
    [number, unknown, string, ...unknown[]]
  >();
  expectTypeOf(["1"].map(rearrange(Number.parseInt, [0]))).toEqualTypeOf<number[]>();
  expectTypeOf(rearrange(Math.max, [1, 0])(1, 2)).toEqualTypeOf<number>();
  expectTypeOf(rearrange(() => 1, [])("ignored")).toEqualTypeOf<number>();
  // @ts-expect-error: no position for count
  rearrange(repeat, [0]);
  // @ts-expect-error: the old order
  rearrange(repeat, [1, 0])("a", 2);
});

it("spread and gather turn tuples into parameters and back", () => {
  const pairs: [string, number][] = [];
  expectTypeOf(pairs.map(spread(repeat))).toEqualTypeOf<string[]>();
  expectTypeOf(pairs.map(spread((text, count) => text.length + count))).toEqualTypeOf<number[]>();
  expectTypeOf(spread(add)([1, 2] as const)).toEqualTypeOf<number>();
  expectTypeOf(gather((pair: [string, number]) => pair[0])).toEqualTypeOf<
    (a: string, b: number) => string
  >();
  expectTypeOf(gather((items: Iterable<number>) => [...items])(1, 2)).toEqualTypeOf<number[]>();
  // @ts-expect-error: too short
  spread(add)([1]);
  // @ts-expect-error: the wrong order
  spread(repeat)([1, "a"]);
  // @ts-expect-error: text for a number
  gather((items: number[]) => items)("a");
});

it("mapArgs takes what the mappers take", () => {
  expectTypeOf(mapArgs(repeat, { 1: (n) => n * 2 })).parameters.toEqualTypeOf<[string, number]>();
  expectTypeOf(mapArgs(repeat, { 1: (s: string) => s.length })).parameters.toEqualTypeOf<
    [string, string]
  >();
  expectTypeOf(
    mapArgs(repeat, { 0: (s) => s.trim(), 1: (d: Date) => +d }),
  ).parameters.toEqualTypeOf<[string, Date]>();
  expectTypeOf(mapArgs(Math.max, { 1: Math.abs })(1, 2)).toEqualTypeOf<number>();
  expectTypeOf(mapArgs(repeat, { 1: <T>(x: T) => x })).parameters.toEqualTypeOf<[string, number]>();
  // @ts-expect-error: gives text for a number
  mapArgs(repeat, { 1: String });
  // @ts-expect-error: no third parameter
  mapArgs(repeat, { 1: Math.abs, 2: Math.abs });
});

it("byName needs each key, with its parameter's type", () => {
  expectTypeOf(rows.map(byName(repeat, "name", "age"))).toEqualTypeOf<string[]>();
  expectTypeOf(rows.map(byName((name, age) => name.length + age, "name", "age"))).toEqualTypeOf<
    number[]
  >();
  expectTypeOf(byName(repeat, "a", "b")({ a: "", b: 1, c: 2 })).toEqualTypeOf<string>();
  // @ts-expect-error: an unknown name
  rows.map(byName(repeat, "name", "agee"));
  // @ts-expect-error: the wrong order
  rows.map(byName(repeat, "age", "name"));
  // @ts-expect-error: no key for count
  byName(repeat, "name");
});

it("byArity has an overload for each case", () => {
  const fn = byArity({ 1: Math.abs, 2: repeat });
  expectTypeOf(fn(1)).toEqualTypeOf<number>();
  expectTypeOf(fn("a", 1)).toEqualTypeOf<string>();
  // @ts-expect-error: no case for none
  fn();
  // @ts-expect-error: repeat needs two
  byArity({ 1: repeat });
});

it("prop gives the property's type", () => {
  const name = prop("name");
  expectTypeOf(rows.map(name)).toEqualTypeOf<string[]>();
  expectTypeOf(rows.map(prop("note"))).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(pipe("a", prop("length"))).toEqualTypeOf<number>();
  expectTypeOf(prop(1)([1, "a"] as const)).toEqualTypeOf<"a">();
  expectTypeOf(flow(repeat, prop("length"))).returns.toEqualTypeOf<number>();
  // @ts-expect-error: misspelt
  rows.map(prop("nmae"));
});

it("method gives the method's result", () => {
  expectTypeOf([1].map(method("toFixed", 1))).toEqualTypeOf<string[]>();
  expectTypeOf(pipe("a b", method("trim"), method("split", " "))).toEqualTypeOf<string[]>();
  // @ts-expect-error: misspelt
  ["a"].map(method("trimm"));
  // @ts-expect-error: text for a number
  [1].map(method("toFixed", "1"));
  // @ts-expect-error: the count is missing
  ["a"].map(method("repeat"));
});
