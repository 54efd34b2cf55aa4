import { expectTypeOf, it } from "vitest";
import { decorator, trace, unwrap, wrap } from "../index.ts";

const add = (a: number, b = 1) => a + b;
const logged = <A extends unknown[], R>(inner: (...args: A) => R, ...args: A): R => inner(...args);

it("types the wrapper's parameters from the function", () => {
  expectTypeOf(wrap(add, (inner, a, b) => inner(a * a, b))).toEqualTypeOf<typeof add>();
  expectTypeOf(wrap(add, logged)).toEqualTypeOf<typeof add>();
  expectTypeOf(trace(add, console.log)).toEqualTypeOf<typeof add>();
  // @ts-expect-error: text for a number
  wrap(add, (inner) => inner("1"));
});

it("lets a wrapper change the result, and unwrap change it back", () => {
  const text = wrap(add, (inner, a) => String(inner(a)));
  const again = wrap(text, logged);
  expectTypeOf(again(1)).toEqualTypeOf<string>();
  expectTypeOf(unwrap(again)).toEqualTypeOf<typeof add>();
  expectTypeOf(unwrap(add)).toEqualTypeOf<typeof add>();
});

it("applies a decorator to the methods that its wrapper suits", () => {
  const anything = decorator((inner, ...args) => inner(...args));
  const generic = decorator(logged);
  const numeric = decorator((inner: (x: number) => number, x) => inner(x * x));
  const squares = decorator((inner: (...args: number[]) => number, ...args) =>
    inner(...args.map((x) => x * x)),
  );
  class Sample {
    @anything
    @generic
    @numeric
    @squares
    half(x: number) {
      return x / 2;
    }
    // @ts-expect-error: it takes text
    @numeric
    size(text: string) {
      return text.length;
    }
    // @ts-expect-error: not a method
    @anything
    get zero() {
      return 0;
    }
  }
  expectTypeOf(new Sample().half).toEqualTypeOf<(x: number) => number>();
});
