import type { PlanDelivery } from "./messages.ts";

/** Shorter plans cost less to send with each batch than to keep track of. */
const LARGE = 1024;
const MOST_PLANS = 16;
const MOST_LENGTH = 64 * 1024 * 1024;

/** The pool's record of the large plans that one thread keeps: those that it used last. */
export class KeptPlans {
  /** Ids by text, the least recently used first. */
  readonly #ids = new Map<string, number>();
  #length = 0;
  #nextId = 0;

  /** What to send, for the thread to have this plan. */
  deliver(text: string): PlanDelivery {
    if (text.length < LARGE) return { text };
    const kept = this.#ids.get(text);
    const id = kept ?? this.#nextId++;
    this.#ids.delete(text);
    this.#ids.set(text, id);
    if (kept !== undefined) return { id };

    this.#length += text.length;
    const forget: number[] = [];
    for (const [old, oldId] of this.#ids) {
      if (oldId === id || (this.#ids.size <= MOST_PLANS && this.#length <= MOST_LENGTH)) break;
      this.#ids.delete(old);
      this.#length -= old.length;
      forget.push(oldId);
    }
    return { text, id, forget };
  }
}
