import { flow, pipe } from "@millrace/core";
import { describe, expectTypeOf, it } from "vitest";
import * as iter from "../src/index.ts";
import {
  filter,
  grid,
  map,
  minBy,
  range,
  reduce,
  type Seq,
  scan,
  sum,
  take,
  toArray,
  zip,
} from "../src/index.ts";

interface Row {
  id: number;
  name: string;
}
declare const rows: Row[];
declare const mixed: (string | number | undefined)[];
const hasId = (row: { id: number }) => row.id > 0;
const byId = (row: { id: number }) => row.id;

describe("an operator that keeps its items", () => {
  it("keeps the fields that its callback does not name", () => {
    expectTypeOf(
      pipe(
        rows,
        filter(hasId),
        map((row) => row.name),
      ),
    ).toEqualTypeOf<Seq<string>>();
    expectTypeOf(pipe(rows, minBy(byId))).toEqualTypeOf<Row | undefined>();
    const kept = filter(hasId);
    expectTypeOf(kept(rows)).toEqualTypeOf<Seq<Row>>();
  });

  it("types an inline callback", () => {
    expectTypeOf(
      pipe(
        rows,
        filter((row) => row.name),
        take(1),
        toArray(),
      ),
    ).toEqualTypeOf<Row[]>();
  });

  it("narrows with a guard, whether named, generic or inferred", () => {
    const isText = (x: unknown): x is string => typeof x === "string";
    const isThere = <T>(x: T): x is NonNullable<T> => x !== undefined;
    expectTypeOf(pipe(mixed, filter(isText))).toEqualTypeOf<Seq<string>>();
    expectTypeOf(filter(isText)(mixed)).toEqualTypeOf<Seq<string>>();
    expectTypeOf(pipe(mixed, filter(isThere))).toEqualTypeOf<Seq<string | number>>();
    expectTypeOf(
      pipe(
        mixed,
        filter((x) => typeof x === "number"),
      ),
    ).toEqualTypeOf<Seq<number>>();
  });

  it("keeps the other fields when a guard names only some", () => {
    const isFirst = (row: { id: number }): row is { id: 1 } => row.id === 1;
    const labels = pipe(
      rows,
      filter(isFirst),
      map((row) => [row.id, row.name] as const),
    );
    expectTypeOf(labels).toEqualTypeOf<Seq<readonly [1, string]>>();
  });
});

it("takes a flow's input type from its first step, or from an annotation", () => {
  expectTypeOf(flow(map(Math.abs), sum())).toEqualTypeOf<(items: Iterable<number>) => number>();
  expectTypeOf(flow(take(3), toArray())(rows)).toEqualTypeOf<Row[]>();
  const head: (items: Iterable<number>) => number = flow(take(3), sum());
  expectTypeOf(head([1])).toEqualTypeOf<number>();
});

it("infers totals", () => {
  expectTypeOf(
    pipe(
      rows,
      reduce((text, row) => text + row.name, ""),
    ),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    pipe(
      rows,
      scan((total, row) => total + row.id, 0),
    ),
  ).toEqualTypeOf<Seq<number>>();
  expectTypeOf(
    pipe(
      range(3),
      scan((a, b) => a + b),
    ),
  ).toEqualTypeOf<Seq<number>>();
});

it("types the tuples of zip and the records of grid", () => {
  expectTypeOf(zip(rows, "ab")).toEqualTypeOf<Seq<[Row, string]>>();
  interface Axes {
    size: number[];
    colour: Set<string>;
  }
  const axes: Axes = { size: [], colour: new Set() };
  expectTypeOf(grid(axes)).toEqualTypeOf<Seq<{ size: number; colour: string }>>();
  expectTypeOf(grid(axes, "size")).toEqualTypeOf<Seq<{ size: number }>>();
  // @ts-expect-error: no such axis
  grid(axes, "weight");
  // @ts-expect-error: text is not an axis
  grid({ colour: "red" });
});

it("rejects forgotten brackets and the wrong items", () => {
  // @ts-expect-error: sum, not sum()
  pipe([1], sum);
  // @ts-expect-error: text cannot be summed
  pipe(["a"], sum());
  // @ts-expect-error: callbacks get no index
  map((x: number, index: number) => x + index);
});

it("keeps the other fields through every step that takes a callback", () => {
  const kept = pipe(
    rows,
    iter.reject(hasId),
    iter.takeWhile(hasId),
    iter.dropWhile(hasId),
    iter.peek(console.log),
    iter.uniqueBy(byId),
    iter.dropRepeats(byId),
    iter.sortBy(byId),
  );
  expectTypeOf(kept).toEqualTypeOf<Seq<Row>>();
  expectTypeOf(pipe(rows, iter.groupRuns(byId))).toEqualTypeOf<Seq<[number, Row[]]>>();
  expectTypeOf(pipe(rows, iter.groupBy(byId))).toEqualTypeOf<Map<number, Row[]>>();
  expectTypeOf(
    pipe(
      rows,
      iter.keyBy((row) => row.name),
    ),
  ).toEqualTypeOf<Map<string, Row>>();
  expectTypeOf(pipe(rows, iter.find(hasId))).toEqualTypeOf<Row | undefined>();
  expectTypeOf(pipe(rows, iter.maxBy(byId))).toEqualTypeOf<Row | undefined>();
  expectTypeOf(pipe(rows, iter.allMinBy(byId))).toEqualTypeOf<Row[]>();
  expectTypeOf(pipe(rows, iter.topK(3, byId))).toEqualTypeOf<Row[]>();
  expectTypeOf(pipe(rows, iter.partition(hasId))).toEqualTypeOf<[Row[], Row[]]>();
});

it("narrows in every step that takes a test", () => {
  const isText = (x: unknown): x is string => typeof x === "string";
  expectTypeOf(pipe(mixed, iter.compact(), iter.reject(isText))).toEqualTypeOf<Seq<number>>();
  expectTypeOf(pipe(mixed, iter.takeWhile(isText))).toEqualTypeOf<Seq<string>>();
  expectTypeOf(pipe(mixed, iter.find(isText))).toEqualTypeOf<string | undefined>();
  expectTypeOf(pipe(mixed, iter.partition(isText))).toEqualTypeOf<
    [string[], (number | undefined)[]]
  >();
});

it("types the steps that regroup items", () => {
  expectTypeOf(pipe(rows, iter.chunk(2), iter.flatten())).toEqualTypeOf<Seq<Row>>();
  expectTypeOf(
    pipe(
      rows,
      iter.flatMap((row) => row.name),
    ),
  ).toEqualTypeOf<Seq<string>>();
  expectTypeOf(pipe(rows, iter.enumerate(), iter.toMap())).toEqualTypeOf<Map<number, Row>>();
  expectTypeOf(
    pipe(
      rows,
      map((row) => [row.id, row.name] as const),
      iter.toMap(),
    ),
  ).toEqualTypeOf<Map<number, string>>();
  expectTypeOf(pipe(rows, iter.pairwise())).toEqualTypeOf<Seq<[Row, Row]>>();
  expectTypeOf(pipe(range(3), iter.intersperse(","))).toEqualTypeOf<Seq<number | string>>();
  expectTypeOf(pipe("ab", iter.max())).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: records have no order
  pipe(rows, iter.max());
  // @ts-expect-error: nor do arrays as keys
  minBy((row: Row) => [row.id]);
  // @ts-expect-error: numbers cannot be flattened
  pipe(range(3), iter.flatten());
});
