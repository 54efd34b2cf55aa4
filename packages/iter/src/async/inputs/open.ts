import { open as openSync } from "../../engine/input.ts";
import { alreadyRead } from "../../sources/internal/tape.ts";
import type { AsyncInput } from "../async-seq.ts";
import { hasMethod } from "./has-method.ts";
import { isNodeStream, readNodeStream } from "./node-stream.ts";
import { isWebStream, readWebStream } from "./web-stream.ts";

export interface Opened {
  readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly isSync: boolean;
}

const used = /* @__PURE__ */ new WeakSet<object>();

/** Starts a pass. A stream has only one in it, and so has an iterable that is its own iterator. */
export function open(input: AsyncInput<unknown>): Opened {
  const isStream = isWebStream(input) || isNodeStream(input);
  if (!isStream && !hasMethod(input, Symbol.asyncIterator)) {
    return { iterator: openSync(input as Iterable<unknown>), isSync: true };
  }
  if (used.has(input)) throw alreadyRead();
  const opened = openInner(input);
  if (isStream || opened.iterator === (input as unknown)) used.add(input);
  return opened;
}

/** Starts a pass over what a stage produced, which nothing keeps a record of. */
export function openInner(input: AsyncInput<unknown>): Opened {
  if (isWebStream(input)) return { iterator: readWebStream(input), isSync: false };
  if (isNodeStream(input)) return { iterator: readNodeStream(input), isSync: false };
  return hasMethod(input, Symbol.asyncIterator)
    ? { iterator: (input as AsyncIterable<unknown>)[Symbol.asyncIterator](), isSync: false }
    : { iterator: (input as Iterable<unknown>)[Symbol.iterator](), isSync: true };
}
