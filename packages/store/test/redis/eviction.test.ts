import fc from "fast-check";
import { expect, it, onTestFinished, vi } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { memoryStore } from "../../src/index.ts";
import { dump, entry, ORIGIN, openStore, ownRedis } from "./server.ts";

const key = (name: string) => `millrace:store:${name}`;

describeWith(redis, "redisStore in a Redis that evicts", (path) => {
  it("warns once, and only of a policy that can evict its keys", async () => {
    const warn = vi.spyOn(process, "emitWarning").mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    const { server, store, other } = await ownRedis(path);
    await other.config("SET", "maxmemory-policy", "volatile-lru");
    await openStore(server.url).list();
    await other.config("SET", "maxmemory-policy", "allkeys-lru");
    await store.read(["a"]);
    await other.call("CLIENT", "KILL", "TYPE", "normal");
    await store.read(["a"]);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/allkeys-lru.*noeviction/), { code: "MILLRACE_EVICTION_POLICY" }],
    ]);
  });

  it("lists and prunes as (unknown) the results whose task's name is gone", async () => {
    const { store, other } = await ownRedis(path);
    await store.write([entry("a"), entry("b")], ORIGIN);
    await other.del(key("origins"));
    await store.write([entry("c")], [{ task: "c", identity: "v1" }]);
    expect(await store.list()).toMatchObject([{ task: "(unknown)", count: 2 }, { task: "c" }]);
    expect(await store.prune({ task: "(unknown)" })).toEqual({ count: 2, bytes: 2 });
    expect(await store.list()).toMatchObject([{ task: "c", count: 1 }]);
  });

  it("prunes by task and age with no sets of keys, in several steps", async () => {
    const { store, other } = await ownRedis(path);
    const entries = Array.from({ length: 3000 }, (_, i) => entry(`k${i}`, "1", i));
    await store.write(entries, ORIGIN);
    await store.write([entry("c", "1", 0)], [{ task: "c", identity: "v1" }]);
    await other.del(await other.keys(key("saved:*")));
    const filter = { task: "a", olderThan: new Date(999) };
    expect(await store.prune(filter)).toEqual({ count: 1000, bytes: 1000 });
    expect(await store.list()).toMatchObject([
      { task: "a", count: 2000, oldest: new Date(1000), newest: new Date(2999) },
      { task: "c", count: 1 },
    ]);
  });

  it.each(["results", "origins", "bytes"])("still refuses another program's %s", async (name) => {
    const { store, other } = await ownRedis(path);
    await other.hset(key(name), "their", "value");
    const before = await dump(other);
    await expect(store.write([entry("a")], ORIGIN)).rejects.toThrow("not a Millrace store");
    expect(await dump(other)).toEqual(before);
  });

  it("has the totals of memoryStore after any writes, prunes and evictions", async () => {
    const { store, other } = await ownRedis(path);
    const keys = [..."abcdef"];
    const pair = fc.tuple(fc.constantFrom(...keys), fc.string({ minLength: 1 }));
    const step = fc.oneof(
      fc.record({ pairs: fc.array(pair), task: fc.constantFrom("x", "y") }),
      fc.record({ evicted: fc.array(fc.nat(5), { maxLength: 3 }) }),
      fc.record({ maxBytes: fc.nat(30) }),
    );
    const totals = (rows) => ["count", "bytes"].map((by) => rows.reduce((n, r) => n + r[by], 0));
    const property = fc.asyncProperty(
      fc.array(step, { size: "medium", maxLength: 20 }),
      async (steps) => {
        await other.flushall();
        let model = memoryStore();
        let time = 0;
        for (const { pairs, task, evicted, maxBytes } of [...steps, { maxBytes: 0 }]) {
          if (pairs) {
            const entries = pairs.map(([name, text]) => entry(name, text, time++));
            for (const each of [store, model])
              await each.write(entries, [{ task, identity: "v1" }]);
          } else if (evicted) {
            const names = (await other.keys("*")).sort().filter((_, i) => evicted.includes(i));
            if (names.length > 0) await other.del(names);
            if (names.includes(key("results"))) model = memoryStore();
          } else expect(await store.prune({ maxBytes })).toEqual(await model.prune({ maxBytes }));
          expect(totals(await store.list())).toEqual(totals(await model.list()));
          expect(await store.read(keys)).toEqual(await model.read(keys));
        }
      },
    );
    await fc.assert(property, { numRuns: 50 });
  });
});
