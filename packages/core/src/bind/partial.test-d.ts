import { describe, expectTypeOf, it } from "vitest";
import { _, late, partial, partialNamed } from "../index.ts";

describe("partial", () => {
  const three = (a: number, b: string, c: boolean) => `${a}${b}${c}`;

  it("leaves the holes, then the rest", () => {
    expectTypeOf(partial(three, 1)).toEqualTypeOf<(b: string, c: boolean) => string>();
    expectTypeOf(partial(three, _, "b")).toEqualTypeOf<(a: number, c: boolean) => string>();
    expectTypeOf(
      partial(
        three,
        late(() => 1),
        _,
        true,
      ),
    ).toEqualTypeOf<(b: string) => string>();
    expectTypeOf(partial(three, JSON.parse("1"))).parameters.toEqualTypeOf<[string, boolean]>();
  });

  it("keeps optional and rest parameters", () => {
    const optional = (a: number, b = "", c?: boolean) => three(a, b, c ?? false);
    expectTypeOf(partial(optional, 1)).parameters.toEqualTypeOf<[string?, boolean?]>();
    expectTypeOf(partial(optional, 1, _, true)).parameters.toEqualTypeOf<[string?]>();
    expectTypeOf(partial(Math.max, 1, 2)).toEqualTypeOf<(...values: number[]) => number>();
    expectTypeOf(partial(Math.max, _, 2)).parameters.toEqualTypeOf<[number, ...number[]]>();
  });

  it("types a bound callback, and an instantiated generic function", () => {
    const apply = (x: number, fn: (x: number) => string) => fn(x);
    expectTypeOf(partial(apply, _, (x) => x.toFixed())).toEqualTypeOf<(x: number) => string>();
    const pair = <A, B>(a: A, b: B): [A, B] => [a, b];
    expectTypeOf(partial(pair<number, string>, 1)).toEqualTypeOf<(b: string) => [number, string]>();
  });

  it("rejects wrong and surplus arguments", () => {
    // @ts-expect-error: text for a number
    partial(three, "1");
    // @ts-expect-error: late text for a number
    partial(three, late(String));
    // @ts-expect-error: undefined for a required parameter
    partial(three, undefined);
    // @ts-expect-error: one too many
    partial(three, 1, "b", true, 4);
  });
});

describe("partialNamed", () => {
  interface Power {
    base: number;
    exponent: number;
  }
  const power = ({ base, exponent }: Power) => base ** exponent;

  it("makes the bound keys optional", () => {
    const cube = partialNamed(power, { exponent: 3 });
    expectTypeOf(cube).toEqualTypeOf<(values: { base: number; exponent?: number }) => number>();
    expectTypeOf(partialNamed(cube, { base: late(() => 2) })()).toEqualTypeOf<number>();
    // @ts-expect-error: base is still needed
    cube({});
  });

  it("works at another position, optional or not", () => {
    const pad = (text: string, options: { width: number }) => text.padEnd(options.width);
    expectTypeOf(partialNamed(pad, { width: 3 }, 1)("a")).toEqualTypeOf<string>();
    const loose = (text: string, { width = 1 } = {}) => text.padEnd(width);
    expectTypeOf(partialNamed(loose, { width: 3 }, 1)("a", { width: 2 })).toEqualTypeOf<string>();
  });

  it("rejects a misspelt key and a wrong value", () => {
    // @ts-expect-error: misspelt
    partialNamed(power, { base: 2, exponnent: 3 });
    // @ts-expect-error: text for a number
    partialNamed(power, { exponent: "3" });
  });
});
