import type { Packed, WrittenPlan } from "@millrace/task/extend";

/** A function as text, and the tasks that the text names. */
export type Plan = Pick<WrittenPlan, "text" | "tasks">;

/** A plan of this many characters is sent once and cached. A shorter one goes with every batch. */
export const LARGE_PLAN = 1024;

const MAX_CACHED_PLANS = 16;
const MAX_CACHED_CHARACTERS = 64 * 1024 * 1024;

/** Whether two plans are both packed, and alike in text and buffers. */
function hasSameBytes(a: Packed, b: Packed): boolean {
  if (typeof a === "string" || typeof b === "string" || a.text !== b.text) return false;
  return a.buffers.every((buffer, i) =>
    Buffer.from(buffer).equals(Buffer.from(b.buffers[i] as ArrayBuffer)),
  );
}

/** Keeps a value for each of the large plans that were used most recently. */
export class PlanCache<Value> {
  /** The least recently used entry comes first. */
  readonly #entries = new Map<Packed, { value: Value; length: number }>();

  get(key: Packed): Value | undefined {
    const known = this.#entries.has(key)
      ? key
      : [...this.#entries.keys()].find((other) => hasSameBytes(key, other));
    const entry = known && this.#entries.get(known);
    if (!entry) return undefined;
    this.#entries.delete(known);
    this.#entries.set(key, entry);
    return entry.value;
  }

  /** Adds a plan of `length` characters, however long, and returns the values that it evicts. */
  add(key: Packed, value: Value, length: number): Value[] {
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
