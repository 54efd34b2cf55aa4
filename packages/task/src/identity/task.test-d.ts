import { expectTypeOf, it } from "vitest";
import { fingerprint, task } from "../index.ts";

it("keeps the function's type, with defaults and type parameters", () => {
  expectTypeOf(task("t", (x: number, by = 2) => x * by)).toEqualTypeOf<
    (x: number, by?: number) => number
  >();
  expectTypeOf(task("t", <T>(x: T) => [x])(new Date())).toEqualTypeOf<Date[]>();
});

it("does not claim the function's own properties", () => {
  const counted = Object.assign((x: number) => x, { calls: 0 });
  expectTypeOf(task("t", counted)).toEqualTypeOf<(x: number) => number>();
});

it("checks a fingerprint's arguments", () => {
  const double = task("t", (x: number) => 2 * x);
  // @ts-expect-error: text for a number
  fingerprint(double, "1");
});
