export type Unary = (n: number) => NonNullable<unknown>;

/** Room for every input, so that each measured call is a hit. */
export const MAX = 2000;

export const variants: Unary[] = [
  (n) => n * n,
  (n) => Math.sqrt(n),
  (n) => n.toString(2),
  (n) => n % 7 === 0,
  (n) => [n, n + 1],
  (n) => ({ half: n / 2 }),
  (n) => 1000 - n,
];

/** `get` and `set` by hand, which is faster than the library's own `memo` method. */
export async function withLruCache(fn: Unary): Promise<Unary> {
  const { LRUCache } = await import("lru-cache");
  const cache = new LRUCache<number, NonNullable<unknown>>({ max: MAX });
  return (n) => {
    const hit = cache.get(n);
    if (hit !== undefined) return hit;
    const value = fn(n);
    cache.set(n, value);
    return value;
  };
}
