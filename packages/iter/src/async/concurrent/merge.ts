import { leavesOf } from "../../internal/leaves.ts";
import type { AsyncInput, AsyncItemOf, AsyncSeq } from "../async-seq.ts";
import { AsyncPass, CLAIM } from "../engine/pass.ts";
import { Queue } from "../engine/queue.ts";
import { Reader } from "../engine/reader.ts";
import { checkInput } from "../inputs/check.ts";

/** The sources of each `merge`, so that a `merge` around it can read them itself, at any depth. */
const sourcesOf = /* @__PURE__ */ new WeakMap<object, readonly AsyncInput<unknown>[]>();

class Merge<T> extends AsyncPass<T> {
  readonly #open = new Set<Reader>();
  /** Readers to ask for an item at the next request. */
  readonly #idle = new Queue<Reader>();
  /** Readers that have an item or are over, in the order in which that came about. */
  readonly #settled = new Queue<Reader>();

  constructor(sources: readonly AsyncInput<unknown>[]) {
    super();
    for (const source of leavesOf(sources, (inner) => sourcesOf.get(inner))) {
      const reader: Reader = new Reader(source, () => {
        this.#settled.push(reader);
        this.wake();
      });
      this.#open.add(reader);
      this.#idle.push(reader);
    }
  }

  override [CLAIM](): void {
    for (const reader of this.#open) reader.claimStreams();
  }

  protected advance(): void {
    while (this.isWanted) {
      for (let idle = this.#idle.shift(); idle; idle = this.#idle.shift()) {
        if (idle.poll() || idle.isOver) this.#settled.push(idle);
      }
      const reader = this.#settled.shift();
      if (!reader) {
        if (this.#open.size === 0) this.end();
        return;
      }
      if (reader.failure) this.end(reader.failure);
      else if (reader.isOver) this.#open.delete(reader);
      else {
        this.emit(reader.take() as T);
        this.#idle.push(reader);
      }
    }
  }

  protected async release(): Promise<void> {
    const outcomes = await Promise.allSettled([...this.#open].map((reader) => reader.close()));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }
}

/**
 * Yields the items of all the sources as they arrive, and ends when the last of them does.
 *
 * It holds one item of each source at most, and sources that are ready take turns. An error in one
 * closes the others.
 *
 * @example
 * await pipe(merge([1, 2], ["a", "b"]), toArray()); // => [1, "a", 2, "b"]
 */
export function merge<Sources extends readonly AsyncInput<unknown>[]>(
  ...sources: Sources
): AsyncSeq<AsyncItemOf<Sources[number]>> {
  for (const [i, source] of sources.entries()) checkInput("merge", `source ${i + 1}`, source);
  const merged = { [Symbol.asyncIterator]: () => new Merge<AsyncItemOf<Sources[number]>>(sources) };
  sourcesOf.set(merged, sources);
  return merged;
}
