import { describe, expectTypeOf, it } from "vitest";
import {
  allOf,
  anyOf,
  type Bounce,
  bounce,
  combine,
  constant,
  flow,
  fromNames,
  identity,
  juxt,
  mapEach,
  maybe,
  negate,
  pipe,
  productOf,
  repeated,
  sumOf,
  tap,
  times,
  trampoline,
  when,
  withField,
} from "../index.ts";

type Row = { id: number; name: string };
type Circle = { kind: "circle"; size: number };
type Square = { kind: "square"; size: number };
type Shape = Circle | Square | { kind: "dot"; size: 0 };

declare const row: Row;
declare const shapes: Shape[];
declare const mixed: string | number | null;
declare const text: string | undefined;
const hasId = (r: { id: number }) => r.id > 0;
const isString = (x: unknown): x is string => typeof x === "string";
const isNumber = (x: unknown): x is number => typeof x === "number";
const isCircle = (s: Shape): s is Circle => s.kind === "circle";
const isSquare = (s: Shape): s is Square => s.kind === "square";
const double = (x: number) => 2 * x;
const trim = (s: string) => s.trim();

describe("steps that keep their value", () => {
  it("keep the fields that their function does not name", () => {
    expectTypeOf(pipe(row, tap(console.log), tap(hasId), identity)).toEqualTypeOf<Row>();
    expectTypeOf(
      pipe(
        row,
        tap((r) => r.name),
      ),
    ).toEqualTypeOf<Row>();
    expectTypeOf(tap(console.log)(row)).toEqualTypeOf<Row>();
    expectTypeOf(flow(double, tap(console.log), double)(1)).toEqualTypeOf<number>();
    expectTypeOf(
      pipe(
        1,
        repeated((x) => x + 1, 2),
      ),
    ).toEqualTypeOf<number>();
    expectTypeOf(fromNames({ trim }, ["any"])).toEqualTypeOf<(value: string) => string>();
  });

  it("refuse a function of another type", () => {
    // @ts-expect-error
    pipe("a", tap(double));
    // @ts-expect-error
    repeated((x: number) => `${x}`, 2);
    // @ts-expect-error
    fromNames({ trim, double }, []);
  });
});

describe("tests", () => {
  it("narrow through negate", () => {
    expectTypeOf([mixed].filter(negate(isString))).toEqualTypeOf<(number | null)[]>();
    const notString = negate(isString);
    expectTypeOf([mixed].filter(notString)).toEqualTypeOf<(number | null)[]>();
    if (notString(mixed)) expectTypeOf(mixed).toEqualTypeOf<number | null>();
    expectTypeOf(negate((a: number, b: number) => a < b)).toEqualTypeOf<
      (a: number, b: number) => boolean
    >();
  });

  it("narrow when every one is a guard", () => {
    expectTypeOf([mixed].filter(anyOf(isString, isNumber))).toEqualTypeOf<(string | number)[]>();
    const hasEdge = anyOf(isCircle, isSquare);
    expectTypeOf(shapes.filter(hasEdge).map((s) => s.kind)).toEqualTypeOf<
      ("circle" | "square")[]
    >();
    expectTypeOf(shapes.filter(allOf(hasEdge, isCircle)).map((s) => s.kind)).toEqualTypeOf<
      "circle"[]
    >();
    expectTypeOf([mixed].filter(negate(anyOf(isString, isNumber)))).toEqualTypeOf<null[]>();
  });

  it("do not narrow beside a plain test", () => {
    const isBigCircle = allOf(isCircle, (s) => s.size > 1);
    expectTypeOf(shapes.filter(negate(isBigCircle))).toEqualTypeOf<Shape[]>();
    expectTypeOf(
      pipe(
        row,
        allOf(hasId, (r) => r.name),
      ),
    ).toEqualTypeOf<boolean>();
  });

  it("give inline tests the type of the value, however they nest", () => {
    pipe(
      row,
      anyOf(
        hasId,
        negate((r) => expectTypeOf(r).toEqualTypeOf<Row>()),
      ),
    );
    pipe(
      row,
      when((r) => expectTypeOf(r).toEqualTypeOf<Row>(), identity),
    );
    expectTypeOf([mixed].filter(negate((x) => x === null))).toEqualTypeOf<(string | number)[]>();
  });

  it("need what each of them needs", () => {
    const both = allOf(hasId, (r: { name: string }) => r.name !== "");
    both(row);
    // @ts-expect-error
    both({ id: 1 });
    // @ts-expect-error
    anyOf(double, trim)(1);
    // @ts-expect-error
    negate(double)("a");
  });
});

describe("branches", () => {
  it("are narrowed by a guard", () => {
    expectTypeOf(
      pipe(
        mixed,
        when(isString, (s) => s.length),
      ),
    ).toEqualTypeOf<number | null>();
    expectTypeOf(when(isString, (s) => s.length)(mixed)).toEqualTypeOf<number | null>();
    expectTypeOf(
      pipe(
        mixed,
        when(isString, trim, (n) => [n]),
      ),
    ).toEqualTypeOf<string | (number | null)[]>();
    expectTypeOf(when(isString, trim, double)).toEqualTypeOf<
      (value: string | number) => string | number
    >();
  });

  it("see the whole value after a plain test", () => {
    expectTypeOf(
      pipe(
        row,
        when(hasId, (r) => r.name),
      ),
    ).toEqualTypeOf<string | Row>();
    expectTypeOf(
      pipe(
        row,
        when(
          (r) => r.id > 1,
          (r) => r.name,
          hasId,
        ),
      ),
    ).toEqualTypeOf<string | boolean>();
    // @ts-expect-error
    pipe(mixed, when(isString, double));
  });

  it("skip a missing value", () => {
    expectTypeOf(
      pipe(
        text,
        maybe((s) => s.length),
      ),
    ).toEqualTypeOf<number | undefined>();
    expectTypeOf(
      pipe(
        text,
        maybe((s) => s.length, 0),
      ),
    ).toEqualTypeOf<number>();
    // @ts-expect-error
    pipe(text, maybe(double));
  });
});

describe("functions side by side", () => {
  it("give a tuple", () => {
    expectTypeOf(
      pipe(
        row,
        juxt(
          (r) => r.id,
          (r) => r.name,
        ),
      ),
    ).toEqualTypeOf<[number, string]>();
    expectTypeOf(juxt(double, identity)(1)).toEqualTypeOf<[number, number]>();
    expectTypeOf(juxt(() => "a", double)).toEqualTypeOf<(x: number) => [string, number]>();
    expectTypeOf(juxt(...[double].concat(double))(1)).toEqualTypeOf<number[]>();
    expectTypeOf(times(2, String)).toEqualTypeOf<string[]>();
  });

  it("are joined", () => {
    expectTypeOf(
      combine(
        (n, s) => s.repeat(n),
        double,
        (x: number) => `${x}`,
      ),
    ).toEqualTypeOf<(x: number) => string>();
    expectTypeOf(
      combine((a, b, c, d, e) => a + b + c + d + e, double, double, double, double, double)(1),
    ).toEqualTypeOf<number>();
    expectTypeOf(sumOf(constant(1), double, identity)(1)).toEqualTypeOf<number>();
    expectTypeOf(productOf((x) => x + 1)).toEqualTypeOf<(x: number) => number>();
    expectTypeOf(sumOf(double, (a: number, b: number) => a * b)).parameters.toEqualTypeOf<
      [number, number]
    >();
  });

  it("must fit each other", () => {
    // @ts-expect-error
    sumOf(double, trim);
    // @ts-expect-error
    combine(trim, double);
    // @ts-expect-error
    combine((a: number, b: number) => a + b, double);
    // @ts-expect-error
    juxt(double, trim)(1);
  });
});

describe("fields", () => {
  it("of a tuple are converted", () => {
    const parse = mapEach([Number, trim]);
    expectTypeOf(parse(["1", "a"])).toEqualTypeOf<[number, string]>();
    expectTypeOf(parse("1,a".split(","))).toEqualTypeOf<[number, string]>();
    const triple: [string, number, boolean] = ["a", 1, true];
    expectTypeOf(pipe(triple, mapEach([(s) => s.length, (n) => n.toFixed()]))).toEqualTypeOf<
      [number, string, boolean]
    >();
    expectTypeOf(pipe("1,a".split(","), mapEach([(s) => s.length, trim]))).toEqualTypeOf<
      [number, string]
    >();
    // @ts-expect-error
    mapEach([double, trim])(["a", 1]);
  });

  it("of a record are converted", () => {
    type Texts = { id: string; name: string };
    expectTypeOf(mapEach({ id: String })(row)).toEqualTypeOf<Texts>();
    expectTypeOf(pipe(row, mapEach({ id: (n) => n.toFixed() }))).toEqualTypeOf<Texts>();
    const sparse: { id?: number } = {};
    expectTypeOf(pipe(sparse, mapEach({ id: double }))).toEqualTypeOf<{ id?: number }>();
    // @ts-expect-error
    pipe(row, mapEach({ id: trim }));
    // @ts-expect-error
    pipe(row, mapEach({ id: double, nmae: trim }));
  });

  it("are seen by the later steps of a flow", () => {
    const label = flow(
      withField("ok", hasId),
      withField("label", (r) => (r.ok ? "yes" : "no")),
    );
    expectTypeOf(label(row).label).toExtend<string>();
    expectTypeOf(label(row).name).toEqualTypeOf<string>();
  });

  it("are added or replaced", () => {
    type Checked = { id: number; name: string; ok: boolean };
    expectTypeOf(pipe(row, withField("ok", hasId))).toEqualTypeOf<Checked>();
    expectTypeOf(withField("ok", hasId)(row)).toEqualTypeOf<Checked>();
    expectTypeOf(
      pipe(
        row,
        withField("id", (r) => r.name),
      ),
    ).toEqualTypeOf<{ name: string; id: string }>();
    pipe(
      row,
      // @ts-expect-error
      withField("a", (r) => r.b),
    );
  });
});

describe("trampoline", () => {
  const down = (n: number): string | Bounce<string> => (n ? bounce(down, n - 1) : "done");

  it("gives the final result, and checks each call", () => {
    expectTypeOf(trampoline(down)).toEqualTypeOf<(n: number) => string>();
    // @ts-expect-error
    bounce(down, "1");
    // @ts-expect-error
    bounce(down);
  });
});
