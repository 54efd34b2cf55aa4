import { copyFileSync } from "node:fs";
import { fingerprint, seedFrom } from "@millrace/task";
import { expect, it } from "vitest";
import { resultsOf } from "../src/extend/index.ts";
import { CALLS } from "./fixtures/calls.ts";
import golden from "./fixtures/version-1.json";
import { newPath, openStore } from "./support/files.ts";
import { comparable } from "./support/kinds.ts";

function openCopy() {
  const path = newPath();
  copyFileSync(new URL("fixtures/version-1.db", import.meta.url), path);
  return openStore(path);
}

it("gives the keys and seeds of the first release", () => {
  const now = CALLS.map(([name, fn, value]) => [
    name,
    { key: fingerprint(fn, value as never), seed: seedFrom(value) },
  ]);
  expect(Object.fromEntries(now)).toEqual(golden);
});

it.each(CALLS)("finds the first release's result for %s", async (_, fn, value) => {
  const results = resultsOf("test", fn, openCopy());
  const found = await results.load([results.key([value])]);
  expect(found.map((hit) => hit && [comparable(hit.value)])).toEqual([
    [comparable(fn(value as never))],
  ]);
});

it("lists and prunes the first release's file", async () => {
  const store = openCopy();
  expect(await store.list()).toMatchObject([
    { task: "fixture/area", identity: "v2", count: 2 },
    { task: "fixture/echo", identity: "v1", count: 28 },
    { task: "fixture/minus", identity: "v1.0", count: 1 },
  ]);
  expect(await store.prune({ task: "fixture/area" })).toEqual({ count: 2, bytes: 3 });
});
