import { describe, expect, it } from "vitest";
import { byValue, lazy, lazyGetter, lazyProps, memoize, memoized, once } from "../src/index.ts";
import { collect, lend } from "./collect.ts";

const echo = (...args: unknown[]) => args;

describe.each([{}, { max: 10 }, { ttl: 3_600_000 }])("with %o", (options) => {
  it("holds keys until they are deleted, then none of them", async () => {
    const f = memoize(echo, options);
    const ref = lend((key) => f(key, 1, 2));
    await collect();
    expect(f.delete(ref.deref(), 1, 2)).toBe(true);
    await collect();
    expect(ref.deref()).toBeUndefined();
    expect(f.stats().size).toBe(0);
  });

  it("lets a weak key go from any position, though its result refers to it", async () => {
    const f = memoize(echo, { ...options, weak: true });
    const kept = {};
    const result = f(kept, 1);
    const refs = [lend(f), lend((key) => f("a", key)), lend((key) => f(kept, key, 1))];
    await collect();
    expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined, undefined]);
    expect(f.stats().size).toBe(1);
    expect(f(kept, 1)).toBe(result);
  });

  it("keeps no instance alive", async () => {
    const self = memoize(function (this: object) {
      return this;
    }, options);
    const ref = lend((instance) => self.call(instance));
    expect(self.stats().size).toBe(1);
    await collect();
    expect(ref.deref()).toBeUndefined();
    expect(self.stats().size).toBe(0);
  });
});

it("lets a weak key go once its promise has settled", async () => {
  const f = memoize(async (key: object) => key, { weak: true, ttl: 3_600_000 });
  const ref = lend(f);
  await collect();
  expect(ref.deref()).toBeUndefined();
  expect(f.stats().size).toBe(0);
});

it("evicts an entry whose weak key was collected but not yet reported", async () => {
  const f = memoize(echo, { weak: true, max: 1 });
  lend(f);
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc?.();
  const result = f(1);
  await collect();
  expect(f.stats().size).toBe(1);
  expect(f(1)).toBe(result);
});

it("releases evicted keys, and expired ones that nobody asks for again", async () => {
  const bounded = memoize(echo, { max: 1 });
  const timed = memoize(echo, { ttl: 1 });
  const refs = [lend((key) => bounded(key, 1)), lend((key) => timed(key, 1))];
  await new Promise((resolve) => setTimeout(resolve, 5));
  bounded(0);
  timed(0);
  await collect();
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined]);
});

it("holds no argument that it compares by value", async () => {
  const f = memoize((_: object) => 1, { key: byValue });
  const ref = lend(f);
  await collect();
  expect(ref.deref()).toBeUndefined();
  expect(f.has({})).toBe(true);
});

it.each([
  ["a value", (_: object) => 1],
  ["a promise", async (_: object) => 1],
])("lazy releases its arguments once it has computed %s", async (_, compute) => {
  let read: () => unknown = () => 0;
  const ref = lend((argument) => {
    read = lazy<[object], unknown>(compute, argument);
  });
  await collect();
  expect(ref.deref()).toBeDefined();
  await read();
  await collect();
  expect(ref.deref()).toBeUndefined();
  expect(await read()).toBe(1);
});

it("lazy releases its function, and so what that closes over", async () => {
  let read = () => "";
  const ref = lend((captured) => {
    read = lazy(() => typeof captured);
  });
  read();
  await collect();
  expect(ref.deref()).toBeUndefined();
  expect(read()).toBe("object");
});

it.each([{}, { max: 10 }, { ttl: 3_600_000 }, { weak: true }])(
  "decorators keep no instance alive, though its results refer to it, with %o",
  async (options) => {
    class Owner {
      @memoized(options)
      async method(_: unknown) {
        return this;
      }
      @lazyGetter
      get self() {
        return [this];
      }
    }
    const use = (owner: Owner) => [owner, owner.method(owner), owner.method(Owner), owner.self];
    const kept = new Owner();
    const results = use(kept);
    const refs = use(new Owner()).map((object) => new WeakRef(object));
    await collect();
    expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined, undefined, undefined]);
    for (const [index, result] of use(kept).entries()) expect(result).toBe(results[index]);
  },
);

it("once keeps neither its arguments nor its this", async () => {
  const f = once(async (_: object) => 1);
  const ref = lend((object) => f.call(object, object));
  await collect();
  expect(ref.deref()).toBeUndefined();
  expect(await f({})).toBe(1);
});

it("lazyProps releases a function that has run, while another still waits", async () => {
  let props = { used: "", unused: 0 };
  const ref = lend((captured) => {
    props = lazyProps({ used: () => typeof captured, unused: Math.random });
  });
  expect(props.used).toBe("object");
  await collect();
  expect(ref.deref()).toBeUndefined();
  expect(props.used).toBe("object");
});

it("keeps alive no object that holds a memoized function", async () => {
  const self = memoize(function (this: object) {
    return this;
  });
  const ref = lend((holder) => Object.assign(holder, { self }).self());
  expect(self.has()).toBe(true);
  await collect();
  expect([ref.deref(), self.has()]).toEqual([undefined, false]);
});

it("keeps no item that next has taken from a shared iterator", async () => {
  const objects = lazy(function* () {
    for (;;) yield {};
  });
  const ref = new WeakRef(objects().next().value);
  objects().next();
  await collect();
  expect([ref.deref(), objects().next().value]).toEqual([undefined, {}]);
});
