import { describe, expect, it } from "vitest";
import { graph, lazy, lazyGetter, lazyProps, memoize, memoized, once } from "../../index.ts";

async function drain(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

function* count() {
  for (let n = 0; ; n++) yield n;
}

const caches = {
  memoize,
  "memoize with max": (make) => memoize(make, { max: 1 }),
  "memoize with ttl": (make) => memoize(make, { ttl: 3_600_000, weak: true }),
  once,
  lazy,
  lazyProps(make) {
    const props = lazyProps({ items: make });
    return () => props.items;
  },
  "@memoized"(make) {
    const method = memoized(make, { kind: "method", name: "items" });
    return method.bind({});
  },
  "@lazyGetter"(make) {
    return lazyGetter(make, { kind: "getter", name: "items" }).bind({});
  },
  "a graph's node"(make) {
    const run = graph().node("items", make).run();
    return () => run.items;
  },
};

describe.each(Object.entries(caches))("%s", (_, cache) => {
  it("gives every reader every item of a generator, which runs once and on demand", () => {
    let pulled = 0;
    const read = cache(function* () {
      for (;;) yield pulled++;
    });
    const [a, b] = read();
    expect([a, b, pulled]).toEqual([0, 1, 2]);
    const [c, d, e] = read();
    expect([c, d, e, pulled]).toEqual([0, 1, 2, 3]);
  });

  it("serves readers of an async generator side by side", async () => {
    let runs = 0;
    const read = cache(async function* () {
      yield* [++runs, 2];
    });
    expect(await Promise.all([drain(read()), drain(read())])).toEqual(Array(2).fill([1, 2]));
    expect(await drain(read())).toEqual([1, 2]);
  });

  it.each([
    ["a built-in iterator", () => new Set([1, 2]).values()],
    ["an async function's iterator", async () => [1, 2].values()],
    [
      "an iterator that reuses its result",
      () => ({
        result: { value: 0, done: false },
        next() {
          this.result.done = ++this.result.value > 2;
          return this.result;
        },
        [Symbol.iterator]() {
          return this;
        },
      }),
    ],
  ])("replays %s", async (_, make) => {
    const read = cache(make);
    expect([[...(await read())], [...(await read())]]).toEqual(Array(2).fill([1, 2]));
  });

  it.each([false, true])("starts afresh after the source throws (async: %s)", async (isAsync) => {
    const error = new Error("first");
    let runs = 0;
    function* flaky() {
      yield ++runs;
      if (runs === 1) throw error;
    }
    async function* flakyAsync() {
      yield* flaky();
    }
    const read = cache(isAsync ? flakyAsync : flaky);
    for (const items of [read(), read()]) await expect(drain(items)).rejects.toBe(error);
    expect([await drain(read()), await drain(read())]).toEqual([[2], [2]]);
  });

  it("still shares a counter that is read with next", () => {
    const ids = cache(() => count());
    expect(ids()).toBe(ids());
    expect([ids().next().value, ids().next().value]).toEqual([0, 1]);
    const [upcoming] = ids();
    expect(upcoming).toBe(2);
    ids().return();
    expect([...ids()]).toEqual([]);
  });

  it("leaves alone a promise, a collection and an iterator with other methods", () => {
    for (const value of [Promise.resolve(), [1], Object.assign(count(), { close() {} })]) {
      expect(cache(() => value)()).toBe(value);
    }
  });

  it("has the engine's iterator helpers, if any, and they use up nothing", () => {
    const read = cache(() => count());
    expect("take" in read()).toBe("take" in count());
    if (!("take" in count())) return;
    expect([read().take(2).toArray(), read().take(1).toArray()]).toEqual([[0, 1], [0]]);
  });
});

it("gives each call of a generator function its own iterator, with the return value", () => {
  const f = memoize(function* () {
    yield 1;
    return "end";
  });
  const [a, b, c] = [f(), f(), f()];
  expect([a.next().value, a.next().value, b.next().value]).toEqual([1, "end", 1]);
  expect([b.return(7), b.next().done]).toEqual([{ value: 7, done: true }, true]);
  expect(() => c.throw(new Error("stop"))).toThrow("stop");
  expect([...f()]).toEqual([1]);
});

it("refuses to replay an answer to another value than was sent", () => {
  const doubler = memoize(function* () {
    yield 2 * (yield);
  });
  const [a, b] = [doubler(), doubler()];
  expect([a.next().value, b.next().value, a.next(4).value]).toEqual([undefined, undefined, 8]);
  expect(() => b.next(5)).toThrow("must be sent the same values by every reader");
});

it("gives a node's items to each node that reads them, in a later run too", () => {
  const totals = graph<{ scale: number }>()
    .node("items", () => [1, 2].values())
    .node("size", ({ items }) => [...items].length)
    .node("scaled", ({ items, scale }) => [...items].map((item) => item * scale));
  const run = totals.run({ scale: 2 });
  expect([run.size, run.scaled, totals.update(run, { scale: 3 }).scaled]).toEqual([
    2,
    [2, 4],
    [3, 6],
  ]);
});
