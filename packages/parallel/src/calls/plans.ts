import type { WrittenPlan } from "@millrace/task/extend";

/** A function as text, and the tasks that the text names. */
export type Plan = Pick<WrittenPlan, "text" | "tasks">;

/** A plan of this many characters is sent once and cached. A shorter one goes with every batch. */
export const LARGE_PLAN = 1024;

const MAX_CACHED_PLANS = 16;
const MAX_CACHED_CHARACTERS = 64 * 1024 * 1024;

/** Keeps a value for each of the large plans that were used most recently. */
export class PlanCache<Value> {
  /** The least recently used entry comes first. */
  readonly #entries = new Map<string, { value: Value; length: number }>();

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.value;
  }

  /** Adds a plan of `length` characters, however long, and returns the values that it evicts. */
  add(key: string, value: Value, length: number): Value[] {
    this.#entries.delete(key);
    let total = [...this.#entries.values()].reduce((sum, entry) => sum + entry.length, length);
    const evicted: Value[] = [];
    for (const [oldKey, old] of this.#entries) {
      if (this.#entries.size < MAX_CACHED_PLANS && total <= MAX_CACHED_CHARACTERS) break;
      this.#entries.delete(oldKey);
      total -= old.length;
      evicted.push(old.value);
    }
    this.#entries.set(key, { value, length });
    return evicted;
  }
}
