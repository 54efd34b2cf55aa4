import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { resultsOf } from "../../src/extend/index.ts";
import { CALLS } from "../fixtures/calls.ts";
import { comparable } from "../support/kinds.ts";
import { dump, ownRedis } from "./server.ts";

const FIXTURE = new URL("../fixtures/version-1.redis.jsonl", import.meta.url);

describeWith(redis, "the first release's Redis store", (path) => {
  it("opens whole and unchanged, and can be pruned", async () => {
    const { store, other } = await ownRedis(path);
    const commands = readFileSync(FIXTURE, "utf8").trimEnd().split("\n");
    await Promise.all(commands.map((line) => other.call(...JSON.parse(line))));
    const before = await dump(other);

    for (const [name, fn, value] of CALLS) {
      const results = resultsOf("test", fn, store);
      const [hit] = await results.load([results.key([value])]);
      expect(hit && [comparable(hit.value)], name).toEqual([comparable(fn(value as never))]);
    }
    expect(await store.list()).toMatchObject([
      { task: "fixture/area", identity: "v2", count: 2 },
      { task: "fixture/echo", identity: "v1", count: 28 },
      { task: "fixture/minus", identity: "v1.0", count: 1 },
    ]);
    expect(await dump(other)).toEqual(before);

    expect(await store.prune({ task: "fixture/area" })).toEqual({ count: 2, bytes: 3 });
    expect(await store.prune({ maxBytes: 0 })).toMatchObject({ count: 28 });
    expect(await other.keys("*")).toEqual(["millrace:store:format"]);
  });
});
