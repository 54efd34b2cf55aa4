import { expectTypeOf, it } from "vitest";
import { byValue, type Memoized, type MemoizeStats, memoize } from "../index.ts";

const repeat = (text: string, times: number) => text.repeat(times);

it("keeps parameters and result, and types the controls", () => {
  const f = memoize(repeat, { key: byValue });
  expectTypeOf(f).toEqualTypeOf<Memoized<typeof repeat>>();
  expectTypeOf(f("a", 2)).toEqualTypeOf<string>();
  expectTypeOf(f.delete).parameters.toEqualTypeOf<[string, number]>();
  expectTypeOf(f.stats()).toEqualTypeOf<MemoizeStats>();
  // @ts-expect-error an argument is missing
  f.has("a");
});

it("keeps default parameters, generics and guards", () => {
  const scaled = memoize((x: number, factor = 2) => x * factor, { max: 9 });
  expectTypeOf(scaled).parameters.toEqualTypeOf<[x: number, factor?: number | undefined]>();
  expectTypeOf(memoize(<T>(x: T) => [x])("a")).toEqualTypeOf<string[]>();
  const isText = memoize((x: unknown): x is string => typeof x === "string");
  expectTypeOf([1, "a"].filter(isText)).toEqualTypeOf<string[]>();
});

it("recurses given a return annotation", () => {
  const fib = memoize((n: number): number => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
  expectTypeOf(fib(5)).toEqualTypeOf<number>();
});

it("infers the parameters of key, and refuses wrong options", () => {
  memoize(repeat, { key: (text) => expectTypeOf(text).toEqualTypeOf<string>() });
  // @ts-expect-error the first argument is text
  memoize(repeat, { key: (n: number) => n });
  // @ts-expect-error there is no such option
  memoize(repeat, { maxAge: 1 });
});
