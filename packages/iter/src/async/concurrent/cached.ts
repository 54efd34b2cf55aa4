import { checkNoArgument } from "../../engine/step.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { AsyncPass } from "../engine/pass.ts";
import { Reader } from "../engine/reader.ts";
import { operator } from "../engine/step.ts";

/** What all the passes share. */
interface Cache<T> {
  readonly items: T[];
  readonly reader: Reader<T>;
  /** Wakes each pass that waits for the read under way. */
  readonly waiting: Set<() => void>;
}

class Replay<T> extends AsyncPass<T> {
  #index = 0;

  constructor(private readonly cache: Cache<T>) {
    super();
  }

  protected advance(): void {
    const { items, reader, waiting } = this.cache;
    while (this.isWanted) {
      if (this.#index < items.length) this.emit(items[this.#index++] as T);
      else if (reader.poll()) items.push(reader.take());
      else if (reader.isOver) this.end(reader.failure);
      else {
        waiting.add(this.wake);
        return;
      }
    }
  }

  protected async release(): Promise<void> {
    const { reader, waiting } = this.cache;
    waiting.delete(this.wake);
    if (reader.isOver) await reader.close();
  }
}

function createCache<T>(input: AsyncInput<T>): Cache<T> {
  const waiting = new Set<() => void>();
  const reader = new Reader(input, () => {
    const passes = [...waiting];
    waiting.clear();
    for (const wake of passes) wake();
  });
  return { items: [], reader, waiting };
}

/**
 * Remembers items as they are read, so that a stream or a generator allows many passes.
 *
 * It holds them all, and the source's error too. An early exit leaves the source open, for the next
 * pass to go on with.
 *
 * @example
 * const numbers = pipe([1, 2, 3].values(), cached());
 * await pipe(numbers, first()); // => 1
 * await pipe(numbers, sum()); // => 6
 */
export function cached(_?: never): <T>(items: AsyncInput<T>) => AsyncSeq<T> {
  checkNoArgument("cached", _);
  return operator("cached", [], (input) => {
    let cache: Cache<unknown> | undefined;
    return {
      [Symbol.asyncIterator]() {
        cache ??= createCache(input);
        return new Replay(cache);
      },
    };
  });
}
