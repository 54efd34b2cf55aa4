import { explain, flow } from "@millrace/core";
import { task } from "@millrace/task";
import { expect, it, vi } from "vitest";
import { memoryStore } from "../memory/memory-store.ts";
import { type PersistOptions, persist } from "./persist.ts";

const add = task("add", (a: number, b: number) => a + b);
const store = memoryStore();

it("refuses a function that is not built from tasks, at once", () => {
  expect(() => persist((x: number) => x, { store })).toThrow("persist: fn is a plain function");
  expect(() => persist(flow(add, Math.abs), { store })).toThrow(
    "flow argument 2 is the plain function abs",
  );
});

it.each<[unknown, string]>([
  [undefined, "options must be a record such as { store, ttl }"],
  [{}, "store must be a store"],
  [{ store: "results.db" }, "store must be a store"],
  [{ store, tll: 5 }, "an option must be one of store, ttl"],
  [{ store, ttl: 0 }, "ttl must be a number of milliseconds above 0, got 0"],
  [{ store, ttl: Number.NaN }, "ttl must be"],
  [{ store, ttl: "1h" }, "ttl must be"],
])("refuses the options %o", (options, message) => {
  expect(() => persist(add, options as PersistOptions)).toThrow(`persist: ${message}`);
});

it("reads through a `read` that has been put in place of the store's own", async () => {
  const watched = memoryStore();
  const stored = persist(add, { store: watched });
  await stored(1, 2);
  const read = vi.spyOn(watched, "read");
  expect(await stored(1, 2)).toBe(3);
  expect(read).toHaveBeenCalledOnce();
});

it("keeps the name and length, and says how it was built", () => {
  const stored = persist(add, { store });
  expect([stored.name, stored.length]).toEqual(["add", 2]);
  expect(explain(stored)).toMatch(/^persist\(.*add/);
});
