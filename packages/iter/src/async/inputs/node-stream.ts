import { type Failure, ignore } from "../engine/promises.ts";
import { hasMethod } from "./has-method.ts";

/** The little that is needed of a Node `Readable`. */
interface NodeStream extends Partial<AsyncIterable<unknown>> {
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  read(): unknown;
  destroy(): unknown;
  on(event: string, listener: (error: unknown) => void): unknown;
  removeListener(event: string, listener: (error: unknown) => void): unknown;
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethod(value, "read") && hasMethod(value, "on") && hasMethod(value, "destroy");
}

/**
 * The stream's own iterator destroys it only between two reads: not before the first, and not while
 * one is pending. It still has the first go, as it knows to leave an HTTP request's socket open.
 */
export function readNodeStream(stream: NodeStream): AsyncIterator<unknown> {
  const iterator = stream[Symbol.asyncIterator]?.() ?? readByEvents(stream);
  let isBetweenReads = false;
  return {
    async next() {
      isBetweenReads = false;
      const result = await iterator.next();
      isBetweenReads = true;
      return result;
    },
    async return() {
      if (isBetweenReads) await iterator.return?.();
      destroy(stream);
      return { value: undefined, done: true };
    },
  };
}

/** A stream may yet fail as it closes, and an error that nobody listens for ends the process. */
function destroy(stream: NodeStream): void {
  if (stream.destroyed) return;
  stream.destroy();
  const unlisten = listen(stream, { error: ignore, close: () => unlisten() });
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

function listen(
  stream: NodeStream,
  listeners: Record<string, (error: unknown) => void>,
): () => void {
  const entries = Object.entries(listeners);
  for (const [event, listener] of entries) stream.on(event, listener);
  return () => {
    for (const [event, listener] of entries) stream.removeListener(event, listener);
  };
}
