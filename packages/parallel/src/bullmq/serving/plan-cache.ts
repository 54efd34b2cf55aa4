const MOST_PLANS = 16;
const MOST_LENGTH = 64 * 1024 * 1024;

/** The large plans that a worker used last, by a name that their digest gives them. */
export class PlanCache {
  /** The least recently used first. */
  readonly #texts = new Map<string, string>();

  async get(field: string, fetch: () => Promise<string | null>): Promise<string | null> {
    const text = this.#texts.get(field) ?? (await fetch());
    if (text === null) return null;
    this.#texts.delete(field);
    let length = text.length;
    for (const [i, [old, kept]] of [...this.#texts].reverse().entries()) {
      length += kept.length;
      if (i + 1 >= MOST_PLANS || length > MOST_LENGTH) this.#texts.delete(old);
    }
    this.#texts.set(field, text);
    return text;
  }
}
