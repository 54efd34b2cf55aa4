import type { AsyncInput } from "../async-seq.ts";
import { openInner } from "../inputs/open.ts";
import { isReadline, keepLines } from "../inputs/readline.ts";
import { mayBeStream, watch } from "../inputs/watch.ts";
import { ignore } from "./promises.ts";

/**
 * The items that are streams, while they wait in one part of a pass. They are the user's, unless a
 * later step claims them because it reads such streams. Those that it never gets are then closed.
 */
export class UnreadStreams {
  #streams: Set<object> | undefined;
  #isClaimed = false;
  #isAbandoned = false;

  /** Notes an item, if it is a stream. */
  add(item: unknown): void {
    if (!mayBeStream(item) || !watch(item)) return;
    this.#streams ??= new Set();
    this.#streams.add(item);
    this.#tend(item);
  }

  delete(item: unknown): void {
    this.#streams?.delete(item as object);
  }

  claim(): void {
    this.#isClaimed = true;
    for (const stream of this.#streams ?? []) this.#tend(stream);
  }

  abandon(): void {
    this.#isAbandoned = true;
    for (const stream of this.#streams ?? []) this.#tend(stream);
  }

  #tend(stream: object): void {
    if (!this.#isClaimed) return;
    if (this.#isAbandoned) {
      this.delete(stream);
      close(stream).catch(ignore);
    } else if (isReadline(stream)) {
      keepLines(stream);
    }
  }
}

async function close(stream: object): Promise<void> {
  await openInner(stream as AsyncInput<unknown>).iterator.return();
}
