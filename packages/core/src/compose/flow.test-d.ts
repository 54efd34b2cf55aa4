import { expectTypeOf, it } from "vitest";
import { chain, compile, compose, flow, flowAsync, pipe, pipeAsync } from "../index.ts";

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

it("awaits between async steps", () => {
  const fetchText = async (id: number) => String(id);
  expectTypeOf(flowAsync(fetchText, size, fetchText)).toEqualTypeOf<
    (id: number) => Promise<string>
  >();
  expectTypeOf(pipeAsync(fetchText(1), (text) => text.length, box)).resolves.toEqualTypeOf<{
    value: number;
  }>();
  const later = [async (x: number) => x, next];
  expectTypeOf(flowAsync(...later)).toEqualTypeOf<(value: number) => Promise<number>>();
  expectTypeOf(pipeAsync(1, ...later)).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error: text is not a number
  flowAsync(fetchText, next);
});

it("checks the extra arguments in a chain", () => {
  expectTypeOf(chain("a").to(size).to(Math.pow, 2).to(box).value).toEqualTypeOf<{
    value: number;
  }>();
  // @ts-expect-error: the exponent is missing
  chain(1).to(Math.pow);
  // @ts-expect-error: text for a number
  chain(1).to(Math.pow, "2");
});

it("keeps a compiled function's type, generic or not", () => {
  expectTypeOf(compile(size)).toEqualTypeOf<typeof size>();
  expectTypeOf(compile(box)(size("a"))).toEqualTypeOf<{ value: number }>();
});
