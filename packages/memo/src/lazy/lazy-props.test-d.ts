import { expectTypeOf, it } from "vitest";
import { lazyProps } from "../index.ts";

it("types each property by its result, through this too", () => {
  const props = lazyProps({
    words: () => ["a"],
    count() {
      return this.words.length;
    },
  });
  expectTypeOf(props).toEqualTypeOf<{ readonly words: string[]; readonly count: number }>();
});

it("refuses what it cannot call", () => {
  // @ts-expect-error a value is not a function
  lazyProps({ a: 1 });
  // @ts-expect-error no argument is passed
  lazyProps({ a: (n: number) => n });
});
