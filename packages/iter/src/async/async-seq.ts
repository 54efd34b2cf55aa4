/**
 * A lazy sequence whose items may take time to arrive. Each pass runs its source again.
 *
 * Its iterators queue overlapping calls of `next()`, and `return()` takes effect at once, even while
 * a `next()` is pending.
 */
export interface AsyncSeq<T> extends AsyncIterable<T> {
  /** Starts a pass over the items. */
  [Symbol.asyncIterator](): AsyncSeqIterator<T>;
}

export interface AsyncSeqIterator<T> extends AsyncIterableIterator<T, undefined, undefined> {
  return(): Promise<IteratorResult<T, undefined>>;
}

/**
 * What an async step reads: an async iterable such as a Node stream, a web `ReadableStream`, or an
 * iterable, whose promises are awaited as `for await` would.
 */
export type AsyncInput<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>> | WebStream<T>;

/** A web `ReadableStream`, which not every host makes iterable. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: T | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
  // Inference pairs overloads from the last, which on a real stream may give a reader of bytes.
  getReader(options: never): unknown;
}

export type AsyncItemOf<I> =
  I extends AsyncIterable<infer T>
    ? T
    : I extends Iterable<infer T>
      ? Awaited<T>
      : I extends WebStream<infer T>
        ? T
        : never;

export type Awaitable<T> = T | PromiseLike<T>;
