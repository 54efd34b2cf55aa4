import type { Results } from "@millrace/store/extend";

/**
 * Any next cell might block the thread for hours, so early batches are a small share of what is
 * saved. That cannot go on: random keys make even a small batch rewrite much of a large index.
 */
const EARLY_RESULTS = 2000;
const EARLY_SHARE = 1 / 32;
const MOST_ENTRIES = 20_000;
const MOST_CHARACTERS = 4_000_000;

/** Results on their way to the store. */
export class Outbox {
  #entries: { key: string; text: string }[] = [];
  #characters = 0;
  #sent = 0;
  #saving: Promise<void> = Promise.resolve();

  constructor(private readonly results: Results) {}

  get isFull(): boolean {
    const most = this.#sent < EARLY_RESULTS ? this.#sent * EARLY_SHARE : MOST_ENTRIES;
    return this.#entries.length > most || this.#characters > MOST_CHARACTERS;
  }

  add(key: string, text: string): void {
    this.#entries.push({ key, text });
    this.#characters += text.length;
  }

  /** Resolves once all that was added is saved. After one failure it always rejects. */
  flush(): Promise<void> {
    const batch = this.#entries;
    if (batch.length > 0) {
      this.#entries = [];
      this.#characters = 0;
      this.#sent += batch.length;
      this.#saving = this.#saving.then(() => this.results.save(batch));
    }
    return this.#saving;
  }
}
