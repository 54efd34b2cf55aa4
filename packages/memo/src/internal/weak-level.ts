import type { Keys, Level } from "./table.ts";
import { isObject } from "./values.ts";

/** A map that takes any key, and keeps no object alive. */
export class WeakLevel implements Level {
  /** Keys set and not deleted: the collector takes keys without lowering it. */
  size = 0;
  private objects: WeakMap<object, unknown> | undefined;
  private primitives: Map<unknown, unknown> | undefined;

  get(key: unknown): unknown {
    return isObject(key) ? this.objects?.get(key) : this.primitives?.get(key);
  }

  has(key: unknown): boolean {
    return (isObject(key) ? this.objects?.has(key) : this.primitives?.has(key)) ?? false;
  }

  set(key: unknown, value: unknown): void {
    if (!this.has(key)) this.size++;
    if (isObject(key)) this.objects = (this.objects ?? new WeakMap()).set(key, value);
    else this.primitives = (this.primitives ?? new Map()).set(key, value);
  }

  delete(key: unknown): boolean {
    const found = isObject(key) ? this.objects?.delete(key) : this.primitives?.delete(key);
    if (found) this.size--;
    return found ?? false;
  }

  clear(): void {
    this.size = 0;
    this.objects = this.primitives = undefined;
  }
}

const MOVED: symbol = /* @__PURE__ */ Symbol("moved");

/**
 * Moves objects in front of primitives, marking where they stood. The maps for the primitives then
 * hang from the objects, and are collected with them.
 */
export function objectsFirst(keys: Keys): Keys {
  if (keys.length < 2) return keys;
  return [...keys.filter(isObject), ...keys.map((key) => (isObject(key) ? MOVED : key))];
}

/** Keys in a form that keeps no object alive. */
export function weaken(keys: Keys): Keys {
  return keys.map((key) => (isObject(key) ? new WeakRef(key) : key));
}

/** Undoes `weaken`. A collected object gives a key that no table holds. */
export function strengthen(keys: Keys): Keys {
  // The only objects that `weaken` leaves are its own references.
  return keys.map((key) => (isObject(key) ? ((key as WeakRef<object>).deref() ?? {}) : key));
}
