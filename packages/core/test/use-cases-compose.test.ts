import { expect, it } from "vitest";
import {
  _,
  chain,
  compose,
  decorator,
  explain,
  flow,
  partial,
  pipe,
  sumOf,
  type TraceEvent,
  tap,
  trace,
  unwrap,
  wrap,
} from "../src/index.ts";

const add = (a: number, b: number) => a + b;
const multiply = (a: number, b: number) => a * b;
const square = (x: number) => x * x;

it("applies a list of functions, of any length, in order", () => {
  const steps = [(x: number) => x * 3, (x: number) => x + 1, (x: number) => x / 2];
  expect(flow(...steps)(3)).toBe(5);
  expect(compose(...steps.toReversed())(3)).toBe(5);
  expect(flow()(3)).toBe(3);
  expect(flow(() => 3, ...steps)()).toBe(5);
  expect(flow(add, ...steps)(1, 2)).toBe(5);
});

it("untangles nested calls that each take extra arguments", () => {
  expect(chain(1).to(add, 2).to(multiply, 5).value).toBe(15);
  expect(pipe(1, partial(add, _, 2), partial(multiply, _, 5))).toBe(15);
});

it("writes a decorator with settings, and reaches the original", () => {
  const powers =
    (exponent: number) => (inner: (a: number, b: number) => number, a: number, b: number) =>
      inner(a ** exponent, b ** exponent);
  const wrapped = wrap(add, powers(2));
  expect([wrapped(2, 3), unwrap(wrapped)(2, 3)]).toEqual([13, 5]);

  const raised = (exponent: number) => decorator(powers(exponent));
  class Calculator {
    @raised(2)
    add(a: number, b: number) {
      return a + b;
    }
  }
  const calculator = new Calculator();
  expect([calculator.add(2, 3), unwrap(calculator.add)(2, 3)]).toEqual([13, 5]);
});

it("logs arguments, shows intermediate values, and names a failing step", () => {
  const events: TraceEvent[] = [];
  trace(add, (event) => events.push(event))(2, 3);
  expect(events.at(-1)?.args).toEqual([2, 3]);

  const seen: number[] = [];
  expect(
    pipe(
      add(1, 2),
      tap((x) => seen.push(x)),
      square,
    ),
  ).toBe(9);
  expect(seen).toEqual([3]);

  const read = trace(
    flow((text: string) => text.trim(), JSON.parse),
    (event) => events.push(event),
  );
  expect(() => read(" { ")).toThrow(SyntaxError);
  expect(events.at(-1)).toMatchObject({ position: 2, name: "parse", input: "{" });
});

it("makes a function from a function, and shows how", () => {
  const slope = (f: (x: number) => number, x: number) => (f(x + 1e-6) - f(x - 1e-6)) / 2e-6;
  const derivative = wrap(square, slope);
  expect(derivative(3)).toBeCloseTo(6, 6);
  expect(explain(derivative)).toBe("wrap(square, slope)");

  const polynomial = sumOf(square, partial(multiply, 3));
  expect(polynomial(2)).toBe(10);
  expect(explain(polynomial)).toBe("sumOf(square, partial(multiply, 3))");

  const line = (prefix: string, text: string) => `${prefix} ${text}`;
  const warning = partial(line, "[warn]");
  expect([warning("low"), explain(warning)]).toEqual(["[warn] low", 'partial(line, "[warn]")']);
});
