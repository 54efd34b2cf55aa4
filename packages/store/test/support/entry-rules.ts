import { expect, it } from "vitest";
import type { PruneFilter, Store } from "../../src/index.ts";

const HOUR = 3_600_000;
const A1 = { task: "a", identity: "v1" };
const A2 = { task: "a", identity: "v2" };
const B = { task: "b'%\"", identity: "v1" };

const entry = (key: string, text = "1", savedAt = 1000) => ({
  key,
  text,
  savedAt,
  checksum: "007",
});

/** Four entries of 10 bytes, each named by its tasks and its age in hours. */
async function fill(store: Store) {
  const aged = (key: string) => [entry(key, "é".repeat(5), Date.now() - Number(key.at(-1)) * HOUR)];
  await store.write(aged("ab2"), [A1, B]);
  await store.write(aged("a4"), [A1]);
  await store.write(aged("a1"), [A2]);
  await store.write(aged("b3"), [B]);
  return async () => (await store.read(["a1", "ab2", "b3", "a4"])).flatMap((e) => e?.key ?? []);
}

export function entryRules(open: () => Store) {
  it("starts empty", async () => {
    const store = open();
    await store.write([], [A1]);
    expect(await store.read([])).toEqual([]);
    expect(await store.read(["a"])).toEqual([undefined]);
    expect(await store.list()).toEqual([]);
  });

  it("given a size, answers for the first keys, and for at least one", async () => {
    const store = open();
    const [a, b] = [entry("a", "1".repeat(1000)), entry("b", "2".repeat(1000))];
    await store.write([a, b], [A1]);
    const all = [undefined, a, undefined, b, undefined];
    const keys = ["x", "a", "y", "b", "z"];
    expect(await store.read(keys, 5000)).toEqual(all);
    const some = await store.read(keys, 10);
    expect(some).toEqual(all.slice(0, Math.max(some.length, 2)));
  });

  it("reads entries in the order asked for, under any key", async () => {
    const store = open();
    await store.write([entry("__proto__"), entry("01", "2"), entry("'", "3")], [A1]);
    expect(await store.read(["'", "constructor", "__proto__", "01", "1", "'"])).toEqual([
      entry("'", "3"),
      undefined,
      entry("__proto__"),
      entry("01", "2"),
      undefined,
      entry("'", "3"),
    ]);
  });

  it("takes large batches and large values", async () => {
    const store = open();
    const entries = Array.from({ length: 40_000 }, (_, i) => entry(`k${i}`, `${i}`));
    entries.push(entry("large", "x".repeat(5e6)));
    await store.write(entries, [A1]);
    const found = await store.read(entries.map(({ key }) => key));
    expect(entries.filter(({ text }, i) => found[i]?.text !== text).length).toBe(0);
  });

  it("keeps one whole entry when two writers share a key", async () => {
    const store = open();
    const rivals = [entry("k", "a".repeat(9000), 1), entry("k", "b", 2)];
    await Promise.all(rivals.map((rival) => store.write([rival], [A1])));
    expect(rivals).toContainEqual((await store.read(["k"]))[0]);
    expect(await store.list()).toMatchObject([{ count: 1 }]);
  });

  it("lists by task and identity, counting a shared result under each", async () => {
    const store = open();
    await store.write([entry("1", "é", 30)], [B, A1]);
    await store.write([entry("2", "x", 5)], [A2]);
    await store.write([entry("3", "xyz", 10), entry("4", "x", 20)], [A1]);
    expect(await store.list()).toEqual([
      { ...A1, count: 3, bytes: 6, oldest: new Date(10), newest: new Date(30) },
      { ...A2, count: 1, bytes: 1, oldest: new Date(5), newest: new Date(5) },
      { ...B, count: 1, bytes: 2, oldest: new Date(30), newest: new Date(30) },
    ]);
  });

  it.each<[PruneFilter, string[]]>([
    [{ task: "a" }, ["b3"]],
    [{ task: B.task }, ["a1", "a4"]],
    [{ task: "%" }, ["a1", "ab2", "b3", "a4"]],
    [{ olderThan: 2.5 * HOUR }, ["a1", "ab2"]],
    [{ olderThan: new Date(Date.now() - 1.5 * HOUR) }, ["a1"]],
    [{ olderThan: Infinity }, ["a1", "ab2", "b3", "a4"]],
    [{ maxBytes: 30 }, ["a1", "ab2", "b3"]],
    [{ maxBytes: 29 }, ["a1", "ab2"]],
    [{ maxBytes: 0 }, []],
    [{ task: "a", olderThan: 2.5 * HOUR }, ["a1", "ab2", "b3"]],
    [{ task: "a", maxBytes: 10 }, ["a1", "b3"]],
    [{ olderThan: 3.5 * HOUR, maxBytes: 20 }, ["a1", "ab2"]],
    [{ olderThan: 1.5 * HOUR, maxBytes: 30 }, ["a1"]],
  ])("prunes by %o", async (filter, kept) => {
    const store = open();
    const left = await fill(store);
    const count = 4 - kept.length;
    expect(await store.prune(filter)).toEqual({ count, bytes: 10 * count });
    expect(await left()).toEqual(kept);
  });

  it("trims a batch saved in one millisecond no further than it must", async () => {
    const store = open();
    await store.write([entry("a"), entry("b"), entry("c")], [A1]);
    expect(await store.prune({ maxBytes: 2 })).toEqual({ count: 1, bytes: 1 });
  });

  it("takes new results of a task that was pruned away", async () => {
    const store = open();
    await store.write([entry("a")], [A1]);
    await store.prune({ task: "a" });
    await store.write([entry("b")], [B]);
    await store.write([entry("a")], [A1]);
    expect(await store.list()).toMatchObject([
      { ...A1, count: 1 },
      { ...B, count: 1 },
    ]);
  });

  it.each<unknown>([
    undefined,
    null,
    "a",
    {},
    { task: undefined },
    { task: "" },
    { task: null },
    { tsak: "a" },
    { task: "a", olderthan: HOUR },
    { olderThan: -1 },
    { olderThan: "7d" },
    { olderThan: null },
    { olderThan: Number.NaN },
    { olderThan: new Date(Number.NaN) },
    { maxBytes: -1 },
    { maxBytes: null },
  ])("refuses the filter %o, and removes nothing", async (filter) => {
    const store = open();
    const left = await fill(store);
    await expect(store.prune(filter as PruneFilter)).rejects.toThrow(/^prune: /);
    expect(await left()).toHaveLength(4);
  });

  it.each(["close", Symbol.asyncDispose] as const)("refuses any use after %s", async (end) => {
    const store = open();
    await store.list();
    await store[end]();
    await store[end]();
    await expect(store.read(["a"])).rejects.toThrow("is closed");
    await expect(store.write([entry("a")], [A1])).rejects.toThrow("is closed");
    await expect(store.list()).rejects.toThrow("is closed");
    await expect(store.prune({ task: "a" })).rejects.toThrow("is closed");
  });
}
