import type { Readable } from "node:stream";
import { flow, pipe } from "@millrace/core";
import { range } from "@millrace/iter";
import * as a from "@millrace/iter/async";
import { expectTypeOf, test } from "vitest";

interface Row {
  id: number;
  name: string;
}
declare const rows: AsyncGenerator<Row>;
declare const mixed: AsyncIterable<string | number | null>;
declare const web: ReadableStream<string>;
declare const bare: Pick<ReadableStream<string>, "getReader">;
declare const node: Readable;
declare const hasId: (row: { id: number }) => Promise<boolean>;

test("items are inferred from every kind of input", () => {
  expectTypeOf(pipe(rows, a.take(1))).toEqualTypeOf<a.AsyncSeq<Row>>();
  expectTypeOf(pipe(range(3), a.toArray())).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(pipe([Promise.resolve(1)], a.toArray())).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(pipe(web, a.toArray())).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(pipe(bare, a.toArray())).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(pipe(node, a.map(String))).toEqualTypeOf<a.AsyncSeq<string>>();
  pipe(
    web,
    a.map((text) => expectTypeOf(text).toEqualTypeOf<string>()),
  );
  pipe(
    [Promise.resolve(1)],
    a.map((n) => expectTypeOf(n).toEqualTypeOf<number>()),
  );
  expectTypeOf(a.merge(rows, web, [1])).toEqualTypeOf<a.AsyncSeq<Row | string | number>>();
});

test("answers are awaited", () => {
  const { signal } = new AbortController();
  const names = pipe(
    rows,
    a.map(async (row) => row.name, { concurrency: 2, signal }),
  );
  expectTypeOf(names).toEqualTypeOf<a.AsyncSeq<string>>();
  expectTypeOf(
    pipe(
      rows,
      a.groupBy(async (row) => row.id),
    ),
  ).toEqualTypeOf<Promise<Map<number, Row[]>>>();
  expectTypeOf(
    pipe(
      rows,
      a.minBy(async (row) => row.id),
    ),
  ).toEqualTypeOf<Promise<Row | undefined>>();
  expectTypeOf(
    pipe(
      rows,
      a.reduce(async (n, row) => n + row.id, 0),
    ),
  ).toEqualTypeOf<Promise<number>>();
  expectTypeOf(
    pipe(
      range(3),
      a.scan(async (m, n) => m + n),
    ),
  ).toEqualTypeOf<a.AsyncSeq<number>>();
});

test("an operator that keeps its items keeps all their fields", () => {
  const names = pipe(
    rows,
    a.filter(hasId),
    a.peek(console.log),
    a.map((row) => row.name),
  );
  expectTypeOf(names).toEqualTypeOf<a.AsyncSeq<string>>();
  expectTypeOf(pipe(rows, a.buffer(2), a.batch({ size: 2 }))).toEqualTypeOf<a.AsyncSeq<Row[]>>();
});

test("guards narrow", () => {
  expectTypeOf(
    pipe(
      mixed,
      a.filter((x) => typeof x === "string"),
    ),
  ).toEqualTypeOf<a.AsyncSeq<string>>();
  expectTypeOf(
    pipe(
      mixed,
      a.compact(),
      a.reject((x) => typeof x === "string"),
    ),
  ).toEqualTypeOf<a.AsyncSeq<number>>();
});

test("inner inputs may be of any kind", () => {
  expectTypeOf(
    pipe(
      rows,
      a.flatMap(async (row) => [row.id]),
    ),
  ).toEqualTypeOf<a.AsyncSeq<number>>();
  expectTypeOf(
    pipe(
      rows,
      a.flatMap(() => web),
    ),
  ).toEqualTypeOf<a.AsyncSeq<string>>();
  expectTypeOf(
    pipe(
      rows,
      a.flatMap(async function* (row) {
        yield row.id;
      }),
    ),
  ).toEqualTypeOf<a.AsyncSeq<number>>();
  expectTypeOf(pipe([rows], a.flatten())).toEqualTypeOf<a.AsyncSeq<Row>>();
  expectTypeOf(pipe(rows, a.chunk(2), a.flatten())).toEqualTypeOf<a.AsyncSeq<Row>>();
});

test("a flow takes any input", () => {
  const total = flow(
    a.map((row: Row) => row.id),
    a.sum(),
  );
  expectTypeOf(total(rows)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(total([])).toEqualTypeOf<Promise<number>>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error the brackets are missing
  pipe(range(3), a.sum);
  // @ts-expect-error rows are not numbers
  pipe(rows, a.sum());
  // @ts-expect-error a stream of text is not one of numbers
  pipe(web, a.sum());
  // @ts-expect-error callbacks get no index
  a.map((row: Row, index: number) => row.id + index);
  // @ts-expect-error there is no such option
  a.map(String, { limit: 2 });
});
