import { identity, pipe } from "@millrace/core";
import { expectTypeOf, test } from "vitest";
import * as async from "../src/async/index.ts";
import * as iter from "../src/index.ts";

type Row = { id: number; name: string; note: unknown };
declare const rows: Row[];
declare const exists: (row: Row) => Promise<boolean>;

test("a sync step refuses a test or an effect that it would not wait for", () => {
  // @ts-expect-error
  pipe(rows, iter.filter(exists));
  // @ts-expect-error
  iter.reject(exists);
  // @ts-expect-error
  iter.takeWhile(exists);
  // @ts-expect-error
  iter.dropWhile(exists);
  // @ts-expect-error
  iter.find(exists);
  // @ts-expect-error
  iter.findIndex(exists);
  // @ts-expect-error
  iter.some(exists);
  // @ts-expect-error
  iter.every(exists);
  // @ts-expect-error
  iter.partition(exists);
  // @ts-expect-error
  iter.peek(exists);
  // @ts-expect-error
  iter.forEach(async () => {});
});

test("any other answer will do", <T>() => {
  const kept = pipe(
    rows,
    iter.filter((row) => row.note),
    iter.filter((row) => JSON.parse(row.name)),
    iter.peek(() => {}),
    iter.filter(identity),
    iter.toArray(),
  );
  expectTypeOf(kept).toEqualTypeOf<Row[]>();
  pipe(
    [] as T[],
    iter.filter((item) => item),
  ) satisfies Iterable<T>;
});

test("summarize types each callback and each result", async () => {
  type Summary = { n: number; ids: number; top: Row[]; names: Map<string, number> };
  const summary = pipe(
    rows,
    iter.summarize({
      n: iter.count(),
      ids: iter.sumBy((row) => row.id),
      top: iter.topK(2, (row) => row.id),
      names: iter.countBy((row) => row.name),
    }),
  );
  expectTypeOf(summary).toEqualTypeOf<Summary>();
  const later = await pipe(
    rows,
    async.summarize({
      n: async.count(),
      ids: async.sumBy(async (row) => row.id),
      top: async.topK(2, (row) => row.id),
      names: async.countBy((row) => row.name),
    }),
  );
  expectTypeOf(later).toEqualTypeOf<Summary>();
  // @ts-expect-error: rows cannot be added
  pipe(rows, iter.summarize({ total: iter.sum() }));
});
