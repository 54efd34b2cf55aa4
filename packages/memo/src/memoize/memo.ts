import { ABSENT, type Cache } from "../internal/cache/cache.ts";
import { Holders, holds } from "../internal/cache/holders.ts";
import { Receivers } from "../internal/cache/receivers.ts";
import { replayable } from "../internal/replay/replayable.ts";
import { enter, leave } from "../internal/running.ts";
import type { Keys } from "../internal/table.ts";
import { type Callable, isObject, tagOf } from "../internal/values.ts";
import type { MemoizeStats } from "./types.ts";

/** The state of one memoized function, and the route by which any call to it can be answered. */
export class Memo<C extends Cache = Cache> {
  hits = 0;
  private misses = 0;
  /** The cache for calls that have no `this`, or are made through a module's namespace. */
  readonly cache: C;
  /** The function that users call. It is made from this object, so it is set afterwards. */
  caller: Callable | undefined;
  private receivers: Receivers | undefined;
  private holders: Holders | undefined;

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
      result = replayable(this.fn, Reflect.apply(this.fn, receiver, args));
    } finally {
      leave(depth);
    }
    cache.add(keys, result);
    return result;
  }

  has(self: unknown, args: unknown[]): boolean {
    return this.meantBy(self).some((each) => this.cacheOf(each)?.has(this.keysOf(each, args)));
  }

  delete(self: unknown, args: unknown[]): boolean {
    return this.meantBy(self)
      .map((each) => this.cacheOf(each)?.delete(this.keysOf(each, args)))
      .includes(true);
  }

  clear(): void {
    this.cache.clear();
    this.receivers = this.holders = undefined;
    this.hits = this.misses = 0;
  }

  stats(): MemoizeStats {
    this.cache.sweep?.();
    const size = this.cache.tally.size + (this.receivers?.size ?? 0);
    return { hits: this.hits, misses: this.misses, size };
  }

  /**
   * The receivers that `has` or `delete` asks about, given its own `this`. `f.has.call(object)` means
   * that object, and `f.has()` means plain calls and those through an object that holds `f`.
   */
  private meantBy(self: unknown): unknown[] {
    if (self !== this.caller) return [isNamespace(self) ? undefined : self];
    const holders = this.holders?.list() ?? [];
    // `key` may read `this`, so it is not called without one for an empty cache.
    return holders.length > 0 && this.cache.tally.size === 0 ? holders : [undefined, ...holders];
  }

  private keysOf(receiver: unknown, args: unknown[]): Keys {
    return this.key === undefined ? args : [Reflect.apply(this.key, receiver, args)];
  }

  private cacheOf(receiver: unknown): Cache | undefined {
    return receiver === undefined ? this.cache : this.receivers?.get(receiver);
  }

  private open(receiver: unknown): Cache {
    this.receivers ??= new Receivers();
    if (isNamespace(receiver)) return this.receivers.share(receiver, this.cache);
    if (isObject(receiver) && this.caller && holds(receiver, this.caller)) {
      this.holders ??= new Holders();
      this.holders.add(receiver);
    }
    return this.receivers.add(receiver, this.makeCache());
  }
}

function isNamespace(value: unknown): boolean {
  return tagOf(value) === "Module";
}
