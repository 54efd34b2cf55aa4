import { expectTypeOf, it } from "vitest";
import { lazy } from "./lazy.ts";

it("checks the arguments and infers the result", () => {
  expectTypeOf(lazy(Math.max, 1, 2)).toEqualTypeOf<() => number>();
  expectTypeOf(lazy(async () => "a")).toEqualTypeOf<() => Promise<string>>();
  expectTypeOf(lazy(<T>(x: T) => [x], 1)).toEqualTypeOf<() => number[]>();
  const scale = (x: number, factor = 2) => x * factor;
  expectTypeOf(lazy(scale, 1)).toEqualTypeOf<() => number>();
  // @ts-expect-error the argument is not a number
  lazy(Math.abs, "1");
  // @ts-expect-error the argument is missing
  lazy(Math.abs);
});
