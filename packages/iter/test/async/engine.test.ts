import { explain, flow, pipe, recipe } from "@millrace/core";
import { describe, expect, test } from "vitest";
import * as a from "../../src/async/index.ts";
import { range, toArray } from "../../src/index.ts";
import { DONE, deferred, drain, forbidUnhandledRejections, never, probe, tick } from "./support.ts";

forbidUnhandledRejections();

const same = (x) => x;
const OPERATORS = {
  map: a.map(same),
  "concurrent map": a.map(same, { concurrency: 3 }),
  buffer: a.buffer(2),
  batch: flow(a.batch({ size: 1, ms: 1000 }), a.flatten()),
  merge: a.merge,
  flatMap: (source) => pipe([source], a.flatMap(same)),
};

describe.each(Object.entries(OPERATORS))("%s", (_name, step) => {
  test("reads nothing until asked, and runs its source again on each pass", async () => {
    const source = probe([1, 2]);
    const sequence = step(source);
    await tick();
    expect(source.pulls).toBe(0);
    expect([await drain(sequence), await drain(sequence)]).toEqual([
      { items: [1, 2] },
      { items: [1, 2] },
    ]);
  });

  test("answers overlapping requests in order", async () => {
    const source = probe([1, 2], { wait: tick });
    const iterator = step(source)[Symbol.asyncIterator]();
    const results = await Promise.all([1, 2, 3, 4].map(() => iterator.next()));
    expect(results).toEqual([{ value: 1, done: false }, { value: 2, done: false }, DONE, DONE]);
    expect(source.misuses).toEqual([]);
  });

  test("reports an error once, after the items before it", async () => {
    const iterator = step(probe([1, 2], { failAt: 1 }))[Symbol.asyncIterator]();
    const results = await Promise.allSettled([1, 2, 3].map(() => iterator.next()));
    expect(results.map((r) => r.reason?.message ?? r.value.value)).toEqual([
      1,
      "source failed",
      undefined,
    ]);
  });

  test("releases the consumer at once while a generator is stuck, and closes it later", async () => {
    const gate = deferred();
    let closes = 0;
    async function* stuck() {
      try {
        yield await gate.promise;
      } finally {
        closes++;
      }
    }
    const iterator = step(stuck())[Symbol.asyncIterator]();
    const pending = iterator.next();
    expect(await Promise.race([Promise.all([iterator.return(), pending]), tick()])).toEqual([
      DONE,
      DONE,
    ]);
    gate.resolve(1);
    await tick();
    expect(closes).toBe(1);
  });

  test("has run an endless generator's finally by the time an early exit is over", async () => {
    let closes = 0;
    async function* endless() {
      try {
        yield* range(Infinity);
      } finally {
        closes++;
      }
    }
    expect(await pipe(endless(), step, a.take(2), a.toArray())).toEqual([0, 1]);
    expect(closes).toBe(1);
  });

  test("fails on an iterator that gives no result", async () => {
    const broken = { [Symbol.asyncIterator]: () => ({ next: async () => undefined }) };
    await expect(pipe(broken, step, a.toArray())).rejects.toThrow(TypeError);
  });
});

test("take reads exactly its count, and waits for a slow close", async () => {
  const log = [];
  async function* source() {
    try {
      for (let i = 0; ; i++) yield log.push(i);
    } finally {
      await tick();
      log.push("closed");
    }
  }
  await pipe(source(), a.take(2), a.toArray());
  expect(log).toEqual([0, 1, "closed"]);
});

test("an error from closing is reported, unless an earlier one outranks it", async () => {
  const source = {
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: 1, done: false }),
      return: () => Promise.reject(new Error("close failed")),
    }),
  };
  await expect(pipe(source, a.first())).rejects.toThrow("close failed");
  const fail = () => Promise.reject(new Error("fn failed"));
  await expect(pipe(source, a.forEach(fail))).rejects.toThrow("fn failed");
});

test("a second pass over a one-shot source fails as it does in sync code", async () => {
  const spent = [1].values();
  toArray()(spent);
  const { error } = await drain({ [Symbol.iterator]: () => toArray()(spent).values() });
  expect(error).toContain("cached()");
  for (const source of [[1].values(), (async function* () {})()]) {
    const sequence = pipe(source, a.map(same));
    await drain(sequence);
    expect(await drain(sequence)).toEqual({ items: [], error });
  }
});

test("cached reads its source once for any number of passes, side by side or not", async () => {
  const source = probe([1, 2, 3], { wait: tick, failAt: 3 });
  const sequence = pipe(source, a.cached());
  expect(await pipe(sequence, a.first())).toBe(1);
  const all = { items: [1, 2, 3], error: "source failed" };
  expect(await Promise.all([drain(sequence), drain(sequence)])).toEqual([all, all]);
  expect(await drain(sequence)).toEqual(all);
  expect(source).toMatchObject({ pulls: 4, closes: 0, misuses: [] });
});

test("promises in a sync input are awaited, and one that rejects closes it", async () => {
  let closes = 0;
  function* source() {
    try {
      yield* [Promise.resolve(1), 2];
      yield Promise.reject(new Error("item failed"));
    } finally {
      closes++;
    }
  }
  expect(await drain(pipe(source(), a.drop(0)))).toEqual({ items: [1, 2], error: "item failed" });
  expect(closes).toBe(1);
});

test("a callback gets the value alone, and any thenable is awaited", async () => {
  // biome-ignore lint/suspicious/noThenProperty: the subject of the test
  const fn = (...args) => ({ then: (resolve) => resolve(args) });
  for (const step of [a.map(fn), a.map(fn, { concurrency: 2 })]) {
    expect(await pipe([7], step, a.toArray())).toEqual([[7]]);
  }
});

test("return() is not held up by a callback, and no later stage runs", async () => {
  const gate = deferred();
  const seen = [];
  const steps = [a.map(() => gate.promise), a.peek((x) => seen.push(x))];
  const iterator = pipe([1], ...steps)[Symbol.asyncIterator]();
  const pending = iterator.next();
  expect([await iterator.return(), await pending]).toEqual([DONE, DONE]);
  gate.resolve(1);
  await tick();
  expect(seen).toEqual([]);
});

test("flatMap closes the inner input, then the outer", async () => {
  const log = [];
  async function* named(name) {
    try {
      yield "inner";
    } finally {
      await tick();
      log.push(name);
    }
  }
  await pipe(named("outer"), a.flatMap(named), a.first());
  expect(log).toEqual(["inner", "outer"]);
});

test("flatMap closes an inner input that arrives after the exit", async () => {
  const gate = deferred();
  const inner = probe([1], { wait: never });
  const iterator = a
    .flatMap(() => gate.promise)([1])
    [Symbol.asyncIterator]();
  iterator.next();
  await iterator.return();
  gate.resolve(inner);
  await tick();
  expect(inner).toMatchObject({ pulls: 0, closes: 1 });
});

test("take before flatten lets the whole inner input through", async () => {
  expect(await pipe([probe([1, 2]), [3]], a.take(1), a.flatten(), a.toArray())).toEqual([1, 2]);
});

test("a user's async generator works between steps", async () => {
  async function* twice(items) {
    for await (const item of items) yield* [item, item];
  }
  expect(await flow(a.take(2), twice, a.sum())(range(1, Infinity))).toBe(6);
});

test("neither a long pipeline nor a long sync input deepens the stack", async () => {
  let sequence = [1];
  for (let i = 0; i < 20_000; i++) sequence = a.map(same)(sequence);
  expect(await a.sum()(sequence)).toBe(1);
  expect(await pipe(range(100_000), a.batch({ size: 100_000 }), a.flatten(), a.count())).toBe(1e5);
});

test("__proto__ and constructor are ordinary keys", async () => {
  const keys = ["__proto__", "constructor"];
  expect([...(await pipe(keys, a.countBy(same))).keys()]).toEqual(keys);
});

test("a recipe holds the options that were given, whatever happens to them later", () => {
  const options = { concurrency: 2, ordered: undefined };
  const step = a.map(Math.abs, options);
  options.concurrency = 9;
  expect(recipe(step)).toStrictEqual({ op: "async.map", args: [Math.abs, { concurrency: 2 }] });
  expect(explain(flow(a.buffer(2), a.sum()))).toBe("flow(async.buffer(2), async.sum())");
});

test.each([
  [() => a.chunk(-1), "chunk: size must be a whole number of 1 or more, got -1"],
  [() => a.windows(1.5), "windows: size must be a whole number of 1 or more, got 1.5"],
  [() => a.map(same, { concurrency: 0 }), "map: concurrency must be a whole number of 1 or more"],
  [() => a.map(same, { ordered: "no" }), "map: ordered must be true or false"],
  [() => a.map(same, { signal: new AbortController() }), "map: signal must be an AbortSignal"],
  [() => a.map(same, { limit: 2 }), 'one of concurrency, ordered, signal, got "limit"'],
  [() => a.map(same, 4), "map: options must be an object, got 4"],
  [() => a.map(4, {}), "map: fn must be a function, got 4"],
  [() => a.buffer(0), "buffer: size must be a whole number of 1 or more, got 0"],
  [() => a.batch({}), "batch: size or ms must be given"],
  [() => a.batch({ size: 0.5 }), "batch: size must be a whole number of 1 or more, got 0.5"],
  [() => a.batch({ ms: 2 ** 31 }), "batch: ms must be a number from 0 to 2147483647"],
  [() => a.merge([], null), "merge: source 2 must be iterable, async iterable or a stream"],
  [() => a.take(1)(5), "take: the input must be iterable, async iterable or a stream, got 5"],
  [() => a.reduce(same), "reduce: initial must be given"],
  [() => pipe([1], a.sum), "sum: the argument must be left out"],
])("bad arguments are refused early (%#)", (action, message) => {
  expect(action).toThrow(message);
});

test("a terminal rejects rather than throws", async () => {
  await expect(a.sum()(5)).rejects.toThrow("sum: the input must be iterable");
  await expect(pipe([1], a.flatten(), a.sum())).rejects.toThrow("flatten: each thing to flatten");
});
