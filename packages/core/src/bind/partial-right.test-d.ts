import { expectTypeOf, it } from "vitest";
import { _, late, partialRight } from "../index.ts";

const three = (a: number, b: string, c: boolean) => `${a}${b}${c}`;

it("leaves the first parameters, then the holes", () => {
  expectTypeOf(partialRight(three, true)).toEqualTypeOf<(a: number, b: string) => string>();
  expectTypeOf(partialRight(three, late(String), _)).toEqualTypeOf<
    (a: number, c: boolean) => string
  >();
  expectTypeOf(partialRight(Math.max, 0)).toEqualTypeOf<(...values: number[]) => number>();
});

it("rejects wrong arguments, and optional parameters", () => {
  // @ts-expect-error: a number for the last parameter
  partialRight(three, 1);
  // @ts-expect-error: one too many
  partialRight(three, 0, 1, "b", true);
  // @ts-expect-error: the value could land in either
  partialRight((a: number, b = 1, c = 2) => a + b + c, 5);
});
