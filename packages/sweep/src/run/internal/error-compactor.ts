import { types } from "node:util";

/** Compacting costs more than throwing, so it begins only once errors take this share of the heap. */
const HEAP_SHARE = 1 / 32;
const BYTES_PER_ERROR = 1024;
const MAX_SHARED_TEXTS = 10_000;
const MAX_DEPTH = 8;

function heapLimit(): number {
  // Loaded only now, so that a sweep with no failure never spends the time.
  return process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
}

/**
 * Makes errors small enough to keep by the million, and leaves them reading as they did.
 *
 * An error holds a record of every frame of its stack, or its own copy of the stack's text, which is
 * about a kilobyte. This gives it a text that is joined from parts shared with other errors. V8 keeps
 * a joined string as pointers to its parts.
 */
export class ErrorCompactor {
  readonly #texts = new Map<string, string>();
  #count = 0;
  #maxUncompacted: number | undefined;

  add(error: unknown): void {
    this.#maxUncompacted ??= (HEAP_SHARE * heapLimit()) / BYTES_PER_ERROR;
    if (++this.#count <= this.#maxUncompacted) return;
    try {
      this.#compact(error, 0);
    } catch {
      // An error that is frozen, or has a getter that throws, stays as it is.
    }
  }

  #compact(error: unknown, depth: number): void {
    if (!types.isNativeError(error) || depth > MAX_DEPTH) return;
    const { stack, message, cause } = error;
    if (typeof stack === "string" && typeof message === "string") {
      const shared = this.#share(message);
      if (Object.hasOwn(error, "message")) error.message = shared;
      const start = stack.indexOf(message);
      error.stack =
        start < 0
          ? this.#share(stack)
          : this.#share(stack.slice(0, start)) +
            shared +
            this.#share(stack.slice(start + message.length));
    }
    const inner = error instanceof AggregateError ? [cause, ...error.errors] : [cause];
    for (const each of inner) this.#compact(each, depth + 1);
  }

  /** An equal string that was met before, if there is one. */
  #share(text: string): string {
    const known = this.#texts.get(text);
    if (known !== undefined) return known;
    // Messages that never recur would fill the table. Texts that do recur are soon back in it.
    if (this.#texts.size === MAX_SHARED_TEXTS) this.#texts.clear();
    this.#texts.set(text, text);
    return text;
  }
}
