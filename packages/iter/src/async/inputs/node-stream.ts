import { type Failure, ignore } from "../engine/promises.ts";
import { type Emitter, earlyError, listen } from "./early-errors.ts";
import { hasMethod } from "./has-method.ts";

/** The little that is needed of a Node `Readable`. */
interface NodeStream extends Emitter, Partial<AsyncIterable<unknown>> {
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly httpVersion?: string;
  readonly method?: string | null;
  readonly readableEnded?: boolean;
  read(): unknown;
  destroy(): unknown;
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethod(value, "read") && hasMethod(value, "on") && hasMethod(value, "destroy");
}

/** The stream's own iterator does not destroy it before the first read, or while one is pending. */
export function readNodeStream(stream: NodeStream): AsyncIterator<unknown> {
  const iterator = stream[Symbol.asyncIterator]?.() ?? readByEvents(stream);
  let hasBegun = false;
  return {
    next() {
      // A stream of an older kind does not remember that it has failed.
      const failure = hasBegun ? undefined : earlyError(stream);
      hasBegun = true;
      if (!failure) return iterator.next();
      if (!stream.destroyed) destroy(stream);
      return Promise.reject(failure.error);
    },
    async return() {
      if (!stream.destroyed) destroy(stream);
      await iterator.return?.();
      return { value: undefined, done: true };
    },
  };
}

function destroy(stream: NodeStream): void {
  // As in Node's own `for await`, a server's request lets go of the socket that the response needs.
  if (stream.httpVersion && stream.method) Reflect.set(stream, "socket", null);
  // A stream may yet fail as it closes, and an error that nobody listens for ends the process.
  const unlisten = listen(stream, { error: ignore, close: () => unlisten() });
  stream.destroy();
}

/** For streams from libraries that are older than async iteration. */
async function* readByEvents(stream: NodeStream): AsyncGenerator<unknown> {
  let hasEnded = stream.readableEnded;
  let failure: Failure | undefined = stream.errored ? { error: stream.errored } : undefined;
  let wake = ignore;
  const unlisten = listen(stream, {
    readable: () => wake(),
    close: () => wake(),
    end() {
      hasEnded = true;
      wake();
    },
    error(error) {
      failure = { error };
      wake();
    },
  });
  try {
    while (!hasEnded) {
      if (failure) throw failure.error;
      if (stream.destroyed && stream.closed !== false) {
        throw new Error("The stream was closed before its end");
      }
      const chunk = stream.destroyed ? null : stream.read();
      if (chunk !== null) yield chunk;
      else if (!failure) await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    unlisten();
  }
}
