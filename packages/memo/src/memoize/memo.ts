import { ABSENT, type Cache } from "../internal/cache/cache.ts";
import { Receivers } from "../internal/cache/receivers.ts";
import { enter, leave } from "../internal/running.ts";
import type { Keys } from "../internal/table.ts";
import type { Callable } from "../internal/values.ts";
import type { MemoizeStats } from "./types.ts";

/** The state of one memoized function, and the route by which any call to it can be answered. */
export class Memo<C extends Cache = Cache> {
  hits = 0;
  private misses = 0;
  /** The cache for calls that have no `this`. */
  readonly cache: C;
  private receivers: Receivers | undefined;

  constructor(
    private readonly fn: Callable,
    private readonly key: Callable | undefined,
    private readonly makeCache: () => C,
  ) {
    this.cache = makeCache();
  }

  call(receiver: unknown, args: unknown[]): unknown {
    const keys = this.keysOf(receiver, args);
    const cache = this.cacheOf(receiver) ?? this.open(receiver);
    let result = cache.get(keys);
    if (result !== ABSENT) {
      this.hits++;
      return result;
    }
    const depth = enter("memoize", { owner: cache, keys, fn: this.fn, args });
    this.misses++;
    try {
      result = Reflect.apply(this.fn, receiver, args);
    } finally {
      leave(depth);
    }
    cache.add(keys, result);
    return result;
  }

  has(receiver: unknown, args: unknown[]): boolean {
    return this.cacheOf(receiver)?.has(this.keysOf(receiver, args)) ?? false;
  }

  delete(receiver: unknown, args: unknown[]): boolean {
    return this.cacheOf(receiver)?.delete(this.keysOf(receiver, args)) ?? false;
  }

  clear(): void {
    this.cache.clear();
    this.receivers = undefined;
    this.hits = this.misses = 0;
  }

  stats(): MemoizeStats {
    this.cache.sweep?.();
    const size = this.cache.tally.size + (this.receivers?.size ?? 0);
    return { hits: this.hits, misses: this.misses, size };
  }

  private keysOf(receiver: unknown, args: unknown[]): Keys {
    return this.key === undefined ? args : [Reflect.apply(this.key, receiver, args)];
  }

  private cacheOf(receiver: unknown): Cache | undefined {
    return receiver === undefined ? this.cache : this.receivers?.get(receiver);
  }

  private open(receiver: unknown): Cache {
    this.receivers ??= new Receivers();
    return this.receivers.add(receiver, this.makeCache());
  }
}
