import { expectTypeOf, it } from "vitest";
import { compose, flow, pipe } from "../index.ts";

const next = (x: number) => x + 1;
const size = (text: string) => text.length;
const box = <T>(value: T) => ({ value });
const steps = [next, next];

it("infers each step from the one before", () => {
  expectTypeOf(pipe("a", size, (n) => n > 0)).toEqualTypeOf<boolean>();
  const built = flow(
    (a: string, b?: number) => a.repeat(b ?? 1),
    (text) => text.length,
  );
  expectTypeOf(built).toEqualTypeOf<(a: string, b?: number) => number>();
  expectTypeOf(compose(next, size)).toEqualTypeOf<(text: string) => number>();
});

it("keeps a generic step generic", () => {
  expectTypeOf(pipe(size("a"), box, box)).toEqualTypeOf<{ value: { value: number } }>();
  expectTypeOf(flow(box, box)(size("a"))).toEqualTypeOf<{ value: { value: number } }>();
  expectTypeOf(flow()(size("a"))).toEqualTypeOf<number>();
});

it("types twenty steps, then any number that keep the type", () => {
  const ten = [next, next, next, next, next, next, next, next, next, next] as const;
  const eight = [next, next, next, next, next, next, next, next] as const;
  expectTypeOf(flow(size, ...ten, ...eight, box)).returns.toEqualTypeOf<{ value: number }>();
  expectTypeOf(flow(size, ...ten, ...ten, ...ten)).toEqualTypeOf<(text: string) => number>();
  expectTypeOf(pipe("a", size, ...ten, ...ten)).toEqualTypeOf<number>();
});

it("takes a list of unknown length", () => {
  expectTypeOf(flow(...steps)).toEqualTypeOf<(value: number) => number>();
  expectTypeOf(flow(size, ...steps)).toEqualTypeOf<(text: string) => number>();
  expectTypeOf(compose(...steps)).toEqualTypeOf<(value: number) => number>();
  expectTypeOf(pipe(1, ...steps)).toEqualTypeOf<number>();
});

it("rejects steps that do not fit", () => {
  // @ts-expect-error: a number is not text
  flow(next, size);
  // @ts-expect-error: a number is not text
  compose(size, next);
  // @ts-expect-error: a number is not text
  pipe(1, size);
  // @ts-expect-error: a later step gets one argument
  flow(next, (a: number, b: number) => a + b);
});
