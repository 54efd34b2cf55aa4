import { explain, flow, pipe } from "@millrace/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as async from "../src/async/index.ts";
import * as sync from "../src/index.ts";
import { TERMINALS } from "./support/catalogue.ts";

test("each field is what its terminal gives alone", () => {
  const single = Object.entries(TERMINALS).filter(([name]) => name !== "toMap");
  const property = fc.property(
    fc.array(fc.nat(10)),
    fc.subarray(single),
    fc.nat(5),
    (items, chosen, n) => {
      const steps = chosen.map(([name, entry]) => [name, entry(n, (fn) => fn, [])[0]()]);
      expect(pipe(items, sync.summarize(Object.fromEntries(steps)))).toStrictEqual(
        Object.fromEntries(steps.map(([name, step]) => [name, step(items)])),
      );
    },
  );
  fc.assert(property);
});

describe.each([
  ["sync", sync, async],
  ["async", async, sync],
])("%s", (_, { summarize, count, find, first, map, sum, toArray }, other) => {
  test("reads a generator once, and starts afresh on each call", async () => {
    const totals = summarize({ items: count(), inner: summarize({ total: sum() }) });
    expect(await totals([1, 2, 3].values())).toEqual({ items: 3, inner: { total: 6 } });
    expect(await totals([])).toEqual({ items: 0, inner: { total: 0 } });
  });

  test("stops calling a terminal that is done, and closes the source when all are", async () => {
    const log = [];
    function* naturals() {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        log.push("closed");
      }
    }
    const small = find((n) => log.push(n) && n > 0);
    const found = await pipe(naturals(), summarize({ small, large: find((n) => n > 50_000) }));
    expect(found).toEqual({ small: 1, large: 50_001 });
    expect(log).toEqual([0, 1, "closed"]);
  });

  test("keeps any name as a field", async () => {
    const summary = await summarize({ ["__proto__"]: first() })([7]);
    expect(Object.entries(summary)).toEqual([["__proto__", 7]]);
  });

  test("prints its terminals", () => {
    expect(explain(summarize({ n: count() }))).toMatch(
      /summarize\(\{ n: (async\.)?count\(\) \}\)$/,
    );
  });

  test("names a field that is not one terminal of its module", () => {
    for (const odd of [count, map(String), flow(map(String), toArray()), other.count(), null]) {
      expect(() => summarize({ odd })).toThrow("summarize: odd must be one terminal of @millrace/");
    }
    expect(() => summarize([count()])).toThrow("terminals must be a record");
  });
});

test("async callbacks are awaited in turn, and a rejection ends the pass", async () => {
  const log = [];
  const note = (name) => async (n) => {
    log.push(name + n);
    await new Promise(setImmediate);
    if (n === 3) throw new Error("three");
    return n;
  };
  const totals = async.summarize({ a: async.sumBy(note("a")), b: async.countBy(note("b")) });
  expect(await totals([2, 2])).toEqual({ a: 4, b: new Map([[2, 2]]) });
  await expect(totals([3, 4])).rejects.toThrow("three");
  expect(log).toEqual(["a2", "b2", "a2", "b2", "a3"]);
});
