import type { Results } from "@millrace/store/extend";

/**
 * The next cell might block the thread for hours, so at first the buffer holds only a small share of
 * what has been saved. Later it holds more, because keys are random, and so even a small write
 * touches much of a large index.
 */
const EARLY_RESULTS = 2000;
const EARLY_SHARE = 1 / 32;
const MAX_ENTRIES = 20_000;
const MAX_CHARACTERS = 4_000_000;

/** Collects results, and saves them to the store in batches. */
export class WriteBuffer {
  #entries: { key: string; text: string }[] = [];
  #characters = 0;
  #flushed = 0;
  #saving: Promise<void> = Promise.resolve();

  constructor(private readonly results: Results) {}

  get isFull(): boolean {
    const limit = this.#flushed < EARLY_RESULTS ? this.#flushed * EARLY_SHARE : MAX_ENTRIES;
    return this.#entries.length > limit || this.#characters > MAX_CHARACTERS;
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
      this.#flushed += batch.length;
      this.#saving = this.#saving.then(() => this.results.save(batch));
    }
    return this.#saving;
  }
}
