import { pipe } from "@millrace/core";
import type { AsyncSeq } from "@millrace/iter/async";
import { type Executor, inline, parallelMap } from "@millrace/parallel";
import { queue, serve } from "@millrace/parallel/bullmq";
import { expectTypeOf, test } from "vitest";
import { add, nap } from "./fixtures/tasks.ts";

const executor = inline();

test("run is typed from its function", () => {
  expectTypeOf(executor.run(nap, [1])).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error an argument is missing
  executor.run(add, [1]);
  // @ts-expect-error an argument is of the wrong type
  executor.run(add, [1, "2"]);
});

test("parallelMap awaits results and checks items", () => {
  expectTypeOf(pipe([1], parallelMap(nap, { executor }))).toEqualTypeOf<AsyncSeq<number>>();
  // @ts-expect-error the items are text
  pipe(["1"], parallelMap(nap, { executor }));
});

test("a queue is an executor, and a worker can be disposed of", () => {
  const url = "redis://127.0.0.1";
  expectTypeOf(queue({ url })).toEqualTypeOf<Executor>();
  expectTypeOf(serve("tasks.ts", { url, size: 2 })).toExtend<AsyncDisposable>();
  // @ts-expect-error there is no default URL
  queue({ name: "jobs" });
});
