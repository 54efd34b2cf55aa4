import { fingerprint } from "@millrace/task";
import fc from "fast-check";
import { expect, it, onTestFinished, vi } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { memoryStore, persist } from "../../src/index.ts";
import { counted } from "../support/persist-rules.ts";
import { dump, entry, ORIGIN, openStore, ownRedis } from "./server.ts";

/** The first 64 bits of the SHA-256 of ORIGIN as JSON. */
const ID = "75324afacb6f88e8";

describeWith(redis, "what redisStore keeps in Redis", (path) => {
  it("writes version 1 of the layout", async () => {
    const { store, other } = await ownRedis(path);
    await store.write([entry("k", '"é b"')], ORIGIN);
    expect(await other.dbsize()).toBe(5);
    expect(await other.get("millrace:store:format")).toBe("1");
    expect(await other.hgetall("millrace:store:results")).toEqual({ k: `${ID} 1000 007 "é b"` });
    expect(await other.hgetall("millrace:store:origins")).toEqual({ [ID]: JSON.stringify(ORIGIN) });
    expect(await other.hgetall("millrace:store:bytes")).toEqual({ [ID]: "6" });
    expect(await other.zscore(`millrace:store:saved:${ID}`, "k")).toBe("1000");
  });

  it("leaves other keys alone, and only its version once all is pruned", async () => {
    const { store, other } = await ownRedis(path);
    await other.mset("k", "theirs", "millrace:other", "theirs");
    const before = await dump(other);
    await Promise.all([store.read(["k"]), store.list(), store.prune({ maxBytes: 0 })]);
    expect(await dump(other)).toEqual(before);
    await store.write([entry("k")], ORIGIN);
    await store.prune({ maxBytes: 0 });
    expect(await other.del("millrace:store:format")).toBe(1);
    expect(await dump(other)).toEqual(before);
  });

  it.each([
    ["format", "2", "format version 2, which is newer than the version 1"],
    ["format", "theirs", "not a Millrace store"],
    [`saved:${ID}`, "theirs", "Another program uses keys"],
  ])("refuses to touch a store whose %s becomes %s", async (key, value, message) => {
    const { store, other } = await ownRedis(path);
    await store.write([entry("a")], ORIGIN);
    await other.set(`millrace:store:${key}`, value);
    const before = await dump(other);
    if (key === "format") await expect(store.read(["a"])).rejects.toThrow(message);
    await expect(store.write([entry("b")], ORIGIN)).rejects.toThrow(message);
    await expect(store.list()).rejects.toThrow(message);
    await expect(store.prune({ maxBytes: 0 })).rejects.toThrow(message);
    expect(await dump(other)).toEqual(before);
  });

  it("saves none of a batch in a full Redis, which can still be read and pruned", async () => {
    const { store, other } = await ownRedis(path);
    await store.write([entry("a"), entry("b")], ORIGIN);
    await other.config("SET", "maxmemory", "1");
    await expect(store.write([entry("a", "2"), entry("c")], ORIGIN)).rejects.toThrow("is full");
    expect(await store.read(["a", "c"])).toEqual([entry("a"), undefined]);
    expect(await store.prune({ task: "a" })).toEqual({ count: 2, bytes: 2 });
  });

  it("never shows another client part of a batch", async () => {
    const { server, store } = await ownRedis(path);
    const reader = openStore(server.url);
    const entries = Array.from({ length: 20_000 }, (_, i) => entry(`k${i}`));
    const writing = store.write(entries, ORIGIN);
    let rows = [];
    while (rows.length === 0) rows = await reader.list();
    await writing;
    expect(rows).toMatchObject([{ count: 20_000, bytes: 20_000 }]);
  });

  it("lists a large store without reading it, and prunes it in short steps", async () => {
    const { store, other } = await ownRedis(path);
    const entries = Array.from({ length: 20_000 }, (_, i) => entry(`k${i}`, "1", i));
    await store.write(entries, ORIGIN);
    const calls = async (name: string) =>
      Number((await other.info("commandstats")).match(`cmdstat_${name}:calls=(\\d+)`)?.[1] ?? 0);
    await other.config("RESETSTAT");
    expect(await store.list()).toMatchObject([{ count: 20_000, newest: new Date(19_999) }]);
    expect([await calls("eval"), await calls("hget")]).toEqual([1, 1]);
    expect(await store.prune({ maxBytes: 100 })).toEqual({ count: 19_900, bytes: 19_900 });
    expect(await calls("eval")).toBeGreaterThan(19_900 / 250);
    expect(await store.list()).toMatchObject([{ count: 100, oldest: new Date(19_900) }]);
  });

  it("computes a mangled result again", async () => {
    const warn = vi.spyOn(process, "emitWarning").mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    const { store, other } = await ownRedis(path);
    const [box, runs] = counted((x: number) => [x]);
    const stored = persist(box, { store });
    await stored(1);
    await other.hset("millrace:store:results", fingerprint(box, 1), "?");
    expect([await stored(1), await stored(1)]).toEqual([[1], [1]]);
    expect([runs.mock.calls.length, warn.mock.calls.length]).toEqual([2, 1]);
    expect(await store.prune({ maxBytes: 0 })).toMatchObject({ count: 1 });
    expect(await other.keys("*")).toEqual(["millrace:store:format"]);
  });

  it("agrees with memoryStore after any writes and prunes", async () => {
    const { store, other } = await ownRedis(path);
    const [keys, task] = [[..."abcdef"], fc.constantFrom("x", "y", "z")];
    const write = fc.record({
      pairs: fc.array(fc.tuple(fc.constantFrom(...keys), fc.string({ unit: "grapheme" }))),
      tasks: fc.uniqueArray(task, { minLength: 1 }),
    });
    const prune = fc.record({ task, maxBytes: fc.nat(40) }, { requiredKeys: ["maxBytes"] });
    const property = fc.asyncProperty(fc.array(fc.oneof(write, prune)), async (steps) => {
      await other.flushall();
      const model = memoryStore();
      let time = 0;
      for (const step of steps) {
        if ("pairs" in step) {
          const entries = step.pairs.map(([key, text]) => entry(key, text, time++));
          const origin = step.tasks.map((name) => ({ task: name, identity: "v1" }));
          await Promise.all([store.write(entries, origin), model.write(entries, origin)]);
        } else expect(await store.prune({ ...step })).toEqual(await model.prune({ ...step }));
        expect(await store.list()).toEqual(await model.list());
      }
      expect(await store.read(keys)).toEqual(await model.read(keys));
    });
    await fc.assert(property);
  });
});
