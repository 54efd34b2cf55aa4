import { expectTypeOf, it } from "vitest";
import { once } from "../index.ts";

it("keeps parameters, defaults and result", () => {
  const f = once((text: string, times = 2) => text.repeat(times));
  expectTypeOf(f).toEqualTypeOf<(text: string, times?: number) => string>();
  // @ts-expect-error an argument is missing
  f();
});
