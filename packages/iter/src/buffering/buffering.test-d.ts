import { pipe } from "@millrace/core";
import { expectTypeOf, it } from "vitest";
import {
  cached,
  combinations,
  desc,
  minBy,
  permutations,
  powerset,
  reverse,
  type Seq,
  sort,
  sortBy,
  tee,
} from "../index.ts";

type Row = { id: number; name: string };
declare const rows: Row[];
const byId = (row: { id: number }) => row.id;

it("types keys from the input", () => {
  expectTypeOf(
    pipe(
      rows,
      sortBy((row) => row.id),
    ),
  ).toEqualTypeOf<Seq<Row>>();
  expectTypeOf(pipe(rows, sortBy(desc((row) => row.id)))).toEqualTypeOf<Seq<Row>>();
  expectTypeOf(
    pipe(
      rows,
      sortBy(
        desc((row) => row.id),
        (row) => row.name,
      ),
    ),
  ).toEqualTypeOf<Seq<Row>>();
  expectTypeOf(
    pipe(
      rows,
      sort((a, b) => a.id - b.id),
    ),
  ).toEqualTypeOf<Seq<Row>>();
});

it("keeps the fields that a callback does not name", () => {
  const byName = (row: { name: string }) => row.name;
  expectTypeOf(pipe(rows, sortBy(byId))).toEqualTypeOf<Seq<Row>>();
  expectTypeOf(pipe(rows, sortBy(desc(byId), byName))).toEqualTypeOf<Seq<Row>>();
  const highestFirst = sortBy(desc(byId));
  expectTypeOf(highestFirst(rows)).toEqualTypeOf<Seq<Row>>();
  const lowestFirst = sort((a: { id: number }, b: { id: number }) => a.id - b.id);
  expectTypeOf(lowestFirst(rows)).toEqualTypeOf<Seq<Row>>();
});

it("refuses what has no order", () => {
  expectTypeOf(pipe([1], sort())).toEqualTypeOf<Seq<number>>();
  // @ts-expect-error records need a key or a comparison
  pipe(rows, sort());
  // @ts-expect-error an array is not a key
  sortBy((row: Row) => [row.id]);
  // @ts-expect-error only sortBy takes a descending key
  minBy(desc(byId));
});

it("carries the item type through", () => {
  expectTypeOf(pipe(rows, reverse(), cached())).toEqualTypeOf<Seq<Row>>();
  expectTypeOf(pipe(rows, permutations())).toEqualTypeOf<Seq<Row[]>>();
  expectTypeOf(pipe(rows, combinations(2), powerset())).toEqualTypeOf<Seq<Row[][]>>();
});

it("counts the branches of tee", () => {
  expectTypeOf(pipe(rows, tee())).toEqualTypeOf<[Seq<Row>, Seq<Row>]>();
  expectTypeOf(pipe(rows, tee(3))).toEqualTypeOf<[Seq<Row>, Seq<Row>, Seq<Row>]>();
  expectTypeOf(pipe(rows, tee(rows.length))).toEqualTypeOf<Seq<Row>[]>();
});

it("catches forgotten brackets", () => {
  // @ts-expect-error reverse()
  pipe(rows, reverse);
  // @ts-expect-error cached()
  pipe(rows, cached);
  // @ts-expect-error sort()
  pipe([1], sort);
});
