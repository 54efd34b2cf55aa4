import { task } from "@millrace/task";
import { expectTypeOf, it } from "vitest";
import { memoryStore, persist } from "../index.ts";

const store = memoryStore();

it("keeps the parameters, and gives one promise", () => {
  const repeat = task("repeat", (text: string, n?: number) => text.repeat(n ?? 1));
  expectTypeOf(persist(repeat, { store })).toEqualTypeOf<
    (text: string, n?: number) => Promise<string>
  >();
  expectTypeOf(
    persist(
      task("one", async () => 1),
      { store },
    ),
  ).toEqualTypeOf<() => Promise<number>>();
  // @ts-expect-error A store is needed.
  persist(repeat, { ttl: 5 });
});
