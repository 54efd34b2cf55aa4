import { list } from "../../harness/inputs.ts";
import { type Operation, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";

type Result = NonNullable<unknown>;
type Ternary = (a: number, b: number, c: number) => Result;
type Point = { readonly x: number; readonly y: number; readonly z: number };

const variants: Ternary[] = [
  (a, b, c) => a * b + c,
  (a, b, c) => Math.hypot(a, b, c),
  (a, b, c) => `${a}/${b}/${c}`,
  (a, b, c) => a < b && b < c,
  (a, b, c) => [c, b, a],
  (a, b, c) => ({ mean: (a + b + c) / 3 }),
  (a, b, c) => a - b - c,
];

/** Every point of a cube of side 10. */
function points(): Point[] {
  return list(1000, (n) => ({ x: Math.floor(n / 100), y: Math.floor(n / 10) % 10, z: n % 10 }));
}

function atPoint(fn: Ternary): Operation<Point, Result> {
  return ({ x, y, z }) => fn(x, y, z);
}

/** The key for peers that take only one. */
function joined(a: number, b: number, c: number): string {
  return `${a},${b},${c}`;
}

function withNestedMaps(fn: Ternary): Ternary {
  const cache = new Map<number, Map<number, Map<number, Result>>>();
  return (a, b, c) => {
    const hit = cache.get(a)?.get(b)?.get(c);
    if (hit !== undefined) return hit;
    const value = fn(a, b, c);
    const middle = cache.get(a) ?? new Map<number, Map<number, Result>>();
    const inner = middle.get(b) ?? new Map<number, Result>();
    cache.set(a, middle.set(b, inner.set(c, value)));
    return value;
  };
}

async function withLruCache(fn: Ternary): Promise<Ternary> {
  const { LRUCache } = await import("lru-cache");
  const cache = new LRUCache<string, Result>({ max: 2000 });
  return (a, b, c) => {
    const key = joined(a, b, c);
    const hit = cache.get(key);
    if (hit !== undefined) return hit;
    const value = fn(a, b, c);
    cache.set(key, value);
    return value;
  };
}

export default row({
  name: "memoize-hit-3",
  title: "`memoize` hit, 3 arguments",
  baseline: "nested Maps",
  targets: [{ meter: time, ratio: 1.3 }],
  variants,
  inputs: points,
  byHand: { "nested Maps": (fn) => atPoint(withNestedMaps(fn)) },
  millrace: async (fn) => atPoint((await import("@millrace/memo")).memoize(fn)),
  peers: {
    "fast-memoize": async (fn) => atPoint((await import("fast-memoize")).default(fn)),
    lodash: async (fn) => atPoint((await import("lodash")).default.memoize(fn, joined)),
    "lru-cache": async (fn) => atPoint(await withLruCache(fn)),
    memoizee: async (fn) => atPoint((await import("memoizee")).default(fn)),
    "memoizee, primitive": async (fn) =>
      atPoint((await import("memoizee")).default(fn, { primitive: true })),
  },
});
