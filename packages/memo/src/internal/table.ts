import { isLongText, LongTexts } from "@millrace/internal/keys";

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

/**
 * A map from lists of keys, compared by `Object.is`. Each length of list has its own nest of maps,
 * so the innermost map holds values and every other holds maps, which is what the casts rely on.
 */
export class Table<V> {
  private readonly roots: Level[] = [];
  /** The long texts among each level's keys. They are collected with their level. */
  private longTexts: WeakMap<Level, LongTexts> | undefined;

  constructor(private readonly Level: new () => Level = Map) {}

  /** The outermost map for lists of this length. It stays the same object for good. */
  root(length: number): Level {
    this.roots[length] ??= new this.Level();
    return this.roots[length];
  }

  get(keys: Keys): V | undefined {
    const level = this.innermost(keys);
    return level?.get(this.keyIn(level, lastOf(keys))) as V | undefined;
  }

  has(keys: Keys): boolean {
    const level = this.innermost(keys);
    return level?.has(this.keyIn(level, lastOf(keys))) ?? false;
  }

  set(keys: Keys, value: V): void {
    let level = this.root(keys.length);
    for (let index = 0; index < keys.length - 1; index++) {
      const key = this.newKeyIn(level, keys[index]);
      let inner = level.get(key) as Level | undefined;
      if (inner === undefined) {
        inner = new this.Level();
        level.set(key, inner);
      }
      level = inner;
    }
    level.set(this.newKeyIn(level, lastOf(keys)), value);
  }

  /** Also drops the maps that this leaves empty, which would keep their keys alive. */
  delete(keys: Keys): boolean {
    const innermost = this.innermost(keys);
    if (!innermost || !this.deleteFrom(innermost, lastOf(keys))) return false;
    let level = this.root(keys.length);
    let fork = level;
    let branch = 0;
    for (let index = 0; index < keys.length - 1; index++) {
      if (level.size > 1) {
        fork = level;
        branch = index;
      }
      level = level.get(this.keyIn(level, keys[index])) as Level;
    }
    if (keys.length > 1 && level.size === 0) this.deleteFrom(fork, keys[branch]);
    return true;
  }

  clear(): void {
    for (const root of this.roots) root?.clear();
    this.longTexts = undefined;
  }

  private innermost(keys: Keys): Level | undefined {
    let level = this.roots[keys.length];
    for (let index = 0; level !== undefined && index < keys.length - 1; index++) {
      level = level.get(this.keyIn(level, keys[index])) as Level | undefined;
    }
    return level;
  }

  /** The key as a level holds it. A `Map` takes -0 for 0, and is slow to find a long text. */
  private keyIn(level: Level, key: unknown): unknown {
    if (Object.is(key, -0)) return MINUS_ZERO;
    return this.longTexts === undefined ? key : this.standInFor(level, key);
  }

  /** A long text that has no stand-in is given back, and no level has it as a key. */
  private standInFor(level: Level, key: unknown): unknown {
    return isLongText(key) ? (this.longTexts?.get(level)?.find(key) ?? key) : key;
  }

  /** Like `keyIn`, for a key that is about to be stored. */
  private newKeyIn(level: Level, key: unknown): unknown {
    if (!isLongText(key)) return this.keyIn(level, key);
    this.longTexts ??= new WeakMap();
    const texts = this.longTexts.get(level) ?? new LongTexts();
    this.longTexts.set(level, texts);
    return texts.add(key);
  }

  private deleteFrom(level: Level, key: unknown): boolean {
    const found = level.delete(this.keyIn(level, key));
    if (found && isLongText(key)) this.longTexts?.get(level)?.delete(key);
    return found;
  }
}

function lastOf(keys: Keys): unknown {
  return keys.length === 0 ? undefined : keys[keys.length - 1];
}
