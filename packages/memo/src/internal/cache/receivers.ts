import { isObject } from "../values.ts";
import { WeakLevel } from "../weak-level.ts";
import type { Cache, Tally } from "./cache.ts";

/** A cache for each value of `this`, each living as long as that value does. */
export class Receivers {
  private readonly caches: WeakLevel = new WeakLevel();
  private readonly tallies: Set<Tally> = new Set();
  private readonly collected: FinalizationRegistry<Tally> = new FinalizationRegistry((tally) =>
    this.tallies.delete(tally),
  );

  /** The entries in all the caches. */
  get size(): number {
    let size = 0;
    for (const tally of this.tallies) size += tally.size;
    return size;
  }

  get(receiver: unknown): Cache | undefined {
    // Nothing else is stored.
    return this.caches.get(receiver) as Cache | undefined;
  }

  /** Gives the receiver a cache that is counted elsewhere. */
  share(receiver: unknown, cache: Cache): Cache {
    this.caches.set(receiver, cache);
    return cache;
  }

  add(receiver: unknown, cache: Cache): Cache {
    this.caches.set(receiver, cache);
    this.tallies.add(cache.tally);
    if (isObject(receiver)) this.collected.register(receiver, cache.tally);
    return cache;
  }
}
