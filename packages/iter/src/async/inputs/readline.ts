import { warnOnce } from "@millrace/internal/warnings";
import { briefly, ignore } from "../engine/promises.ts";
import { type Emitter, earlyError } from "./early-errors.ts";
import { hasMethod } from "./has-method.ts";

/** The little that is needed of an interface of `node:readline`. */
export interface Readline extends Emitter, AsyncIterable<unknown> {
  readonly input: Emitter & {
    /** Only a file's stream has this, and it is false for standard input. */
    readonly autoClose?: boolean;
    readonly readableDidRead?: boolean;
    destroy(): unknown;
  };
  readonly closed?: boolean;
  readonly output?: unknown;
  close(): void;
  listenerCount(event: string): number;
}

const TOO_LATE =
  "A readline interface drops the lines that come before it is read: " +
  "give it to a step as soon as it is made, with no await in between";

export function isReadline(value: unknown): value is Readline {
  return (
    hasMethod(value, "prompt") && hasMethod(value, "on") && hasMethod(value, Symbol.asyncIterator)
  );
}

const iterators = /* @__PURE__ */ new WeakMap<Readline, AsyncIterator<unknown>>();

/** An interface reads its input from the moment it is made, and keeps lines only for an iterator. */
export function keepLines(lines: Readline): AsyncIterator<unknown> {
  let iterator = iterators.get(lines);
  if (!iterator) {
    const wasUnheard = !lines.closed && !lines.output && lines.listenerCount("line") === 0;
    if (wasUnheard && lines.input.readableDidRead) warnOnce(TOO_LATE);
    iterator = lines[Symbol.asyncIterator]();
    iterators.set(lines, iterator);
  }
  return iterator;
}

/** The interface's own iterator never ends if it was made after the close, and closes no file. */
export function readLines(lines: Readline): AsyncIterator<unknown> {
  const failure = iterators.has(lines) ? undefined : earlyError(lines);
  const iterator = keepLines(lines);
  const fail = (error: unknown): never => {
    closeFile(lines);
    throw error;
  };
  return {
    next() {
      if (failure) fail(failure.error);
      const result = iterator.next();
      return (lines.closed ? atOnce(result) : result).catch(fail);
    },
    async return() {
      closeFile(lines);
      await iterator.return?.();
      return { value: undefined, done: true };
    },
  };
}

/** No line comes after the close, so a result that is not ready never will be. */
async function atOnce<T extends object>(result: Promise<T>): Promise<T> {
  const ready = await Promise.race([result, briefly(result)]);
  if (!ready) throw new Error(TOO_LATE);
  return ready;
}

/** Any other input, such as a terminal or a socket, may have other uses, and is left open. */
function closeFile(lines: Readline): void {
  if (!lines.input.autoClose) return;
  lines.close();
  lines.input.on("error", ignore);
  lines.input.destroy();
}
