/** The keys that together name one entry. */
export type Keys = readonly unknown[];

/** What a table needs from each of its nested maps. */
export interface Level {
  readonly size: number;
  get(key: unknown): unknown;
  has(key: unknown): boolean;
  set(key: unknown, value: unknown): unknown;
  delete(key: unknown): boolean;
  clear(): void;
}

const MINUS_ZERO: symbol = /* @__PURE__ */ Symbol("-0");

/** A `Map` takes -0 for 0, but a function can tell them apart. */
function keyAt(keys: Keys, index: number): unknown {
  const key = keys[index];
  return Object.is(key, -0) ? MINUS_ZERO : key;
}

function lastKey(keys: Keys): unknown {
  return keys.length === 0 ? undefined : keyAt(keys, keys.length - 1);
}

/**
 * A map from lists of keys, compared by `Object.is`. Each length of list has its own nest of maps,
 * so the innermost map holds values and every other holds maps, which is what the casts rely on.
 */
export class Table<V> {
  private readonly roots: Level[] = [];

  constructor(private readonly Level: new () => Level = Map) {}

  /** The outermost map for lists of this length. It stays the same object for good. */
  root(length: number): Level {
    this.roots[length] ??= new this.Level();
    return this.roots[length];
  }

  get(keys: Keys): V | undefined {
    return this.innermost(keys)?.get(lastKey(keys)) as V | undefined;
  }

  has(keys: Keys): boolean {
    return this.innermost(keys)?.has(lastKey(keys)) ?? false;
  }

  set(keys: Keys, value: V): void {
    let level = this.root(keys.length);
    for (let index = 0; index < keys.length - 1; index++) {
      const key = keyAt(keys, index);
      let inner = level.get(key) as Level | undefined;
      if (inner === undefined) {
        inner = new this.Level();
        level.set(key, inner);
      }
      level = inner;
    }
    level.set(lastKey(keys), value);
  }

  /** Also drops the maps that this leaves empty, which would keep their keys alive. */
  delete(keys: Keys): boolean {
    if (!this.innermost(keys)?.delete(lastKey(keys))) return false;
    let level = this.root(keys.length);
    let fork = level;
    let branch = 0;
    for (let index = 0; index < keys.length - 1; index++) {
      if (level.size > 1) {
        fork = level;
        branch = index;
      }
      level = level.get(keyAt(keys, index)) as Level;
    }
    if (keys.length > 1 && level.size === 0) fork.delete(keyAt(keys, branch));
    return true;
  }

  clear(): void {
    for (const root of this.roots) root?.clear();
  }

  private innermost(keys: Keys): Level | undefined {
    let level = this.roots[keys.length];
    for (let index = 0; level !== undefined && index < keys.length - 1; index++) {
      level = level.get(keyAt(keys, index)) as Level | undefined;
    }
    return level;
  }
}
