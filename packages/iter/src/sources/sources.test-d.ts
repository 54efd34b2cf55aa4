import { expectTypeOf, it } from "vitest";
import {
  cartesian,
  concat,
  countFrom,
  cycle,
  interleave,
  iterate,
  mergeSorted,
  mergeSortedBy,
  nthCartesian,
  type Seq,
  zipLongest,
  zipStrict,
} from "../index.ts";

it("types each place of a tuple", () => {
  expectTypeOf(cartesian([1], "a")).toEqualTypeOf<Seq<[number, string]>>();
  expectTypeOf(cartesian(...[[1], [2]].slice())).toEqualTypeOf<Seq<number[]>>();
  expectTypeOf(nthCartesian(0n, [1], "a")).toEqualTypeOf<[number, string]>();
  expectTypeOf(zipStrict([1], "a")).toEqualTypeOf<Seq<[number, string]>>();
  expectTypeOf(zipLongest([1], "a")).toEqualTypeOf<Seq<[number | undefined, string | undefined]>>();
});

it("joins the item types of inputs that it mixes", () => {
  expectTypeOf(concat([1], "a")).toEqualTypeOf<Seq<number | string>>();
  expectTypeOf(interleave([1], "a")).toEqualTypeOf<Seq<number | string>>();
  expectTypeOf(mergeSorted([1], countFrom())).toEqualTypeOf<Seq<number>>();
  // @ts-expect-error records have no order
  mergeSorted([{ id: 1 }]);
});

it("types a merge's key from the inputs, and keeps the fields that it does not name", () => {
  const rows = [{ id: 1, name: "a" }];
  type Rows = Seq<{ id: number; name: string }>;
  expectTypeOf(mergeSortedBy((row) => row.id, rows, rows)).toEqualTypeOf<Rows>();
  expectTypeOf(mergeSortedBy((row: { id: number }) => row.id, rows)).toEqualTypeOf<Rows>();
  // @ts-expect-error the rows have no such field
  mergeSortedBy((row: { age: number }) => row.age, rows);
});

it("types endless sources", () => {
  expectTypeOf(iterate((n) => n * 2, 1)).toEqualTypeOf<Seq<number>>();
  expectTypeOf(cycle("ab")).toEqualTypeOf<Seq<string>>();
});
