import type { WebStream } from "../async-seq.ts";
import { hasMethod } from "./has-method.ts";

export function isWebStream(value: unknown): value is WebStream<unknown> {
  return hasMethod(value, "getReader");
}

/** The stream's own iterator, where it has one, cannot cancel while a read is pending. */
export function readWebStream<T>(stream: WebStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    next: () =>
      reader.read().then(
        (result) => {
          if (result.done) reader.releaseLock();
          return result as IteratorResult<T>;
        },
        (error: unknown) => {
          reader.releaseLock();
          throw error;
        },
      ),
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
      return { value: undefined, done: true };
    },
  };
}
