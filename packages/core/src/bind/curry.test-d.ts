import { expectTypeOf, it } from "vitest";
import { curry, curryNamed, flow, pipe } from "../index.ts";

const three = curry((a: number, b: string, c: boolean) => `${a}${b}${c}`);

it("curry takes any split", () => {
  expectTypeOf([three(1)("b")(true), three(1, "b")(true), three()(1)("b", true)]).toEqualTypeOf<
    string[]
  >();
  // @ts-expect-error: a number for text
  three(1)(2);
  // @ts-expect-error: one too many
  three(1, "b", true, 4);
});

it("a curried function is a step of a flow", () => {
  const add = curry((a: number, b: number) => a + b);
  expectTypeOf(flow(add(1), add(2), three)(1)("b", true)).toEqualTypeOf<string>();
  expectTypeOf(pipe(true, three(1, "b"))).toEqualTypeOf<string>();
  // @ts-expect-error: text for a number
  pipe("a", add(1));
});

it("curry needs an arity for optional and rest parameters", () => {
  const scale = (a: number, b = 2) => a * b;
  expectTypeOf([
    curry(scale, 1)(1),
    curry(scale, 2)(1)(2),
    curry(Math.max, 3)(1)(2, 3),
  ]).toEqualTypeOf<number[]>();
  // @ts-expect-error: an optional parameter
  curry(scale);
  // @ts-expect-error: a rest parameter
  curry(Math.max);
  // @ts-expect-error: too few for the required parameters
  curry(Math.pow, 1);
});

it("curryNamed gives the result once it has every key", () => {
  const label = (o: { text: string; width: number; fill?: string }) =>
    o.text.padEnd(o.width, o.fill);
  const fn = curryNamed(label, ["text", "width"]);
  expectTypeOf(fn({ width: 1 })({ fill: "." })({ text: "a", width: 2 })).toEqualTypeOf<string>();
  expectTypeOf([{ text: "a" }].map(fn({ width: 1 }))).toEqualTypeOf<string[]>();
  expectTypeOf(fn({ width: 1 })).toBeFunction();
  // @ts-expect-error: misspelt
  fn({ widht: 1 });
  // @ts-expect-error: text for a number
  fn({ width: "1" });
  // @ts-expect-error: width is required too
  curryNamed(label, ["text"]);
  // @ts-expect-error: an unknown key
  curryNamed(label, ["text", "width", "other"]);
});
