import { alreadyRead, open as openSync } from "../../engine/input.ts";
import type { AsyncInput } from "../async-seq.ts";
import { hasMethod } from "./has-method.ts";
import { isNodeStream, readNodeStream } from "./node-stream.ts";
import { isWebStream, readWebStream } from "./web-stream.ts";

export interface Opened {
  readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly isSync: boolean;
}

const used = /* @__PURE__ */ new WeakSet<object>();

/** Starts a pass. A stream allows only one, and so does an iterable that is its own iterator. */
export function open(input: AsyncInput<unknown>): Opened {
  const isStream = isWebStream(input) || isNodeStream(input);
  if (!isStream && !hasMethod(input, Symbol.asyncIterator)) {
    return { iterator: openSync(input as Iterable<unknown>).iterator, isSync: true };
  }
  if (used.has(input)) throw alreadyRead();
  const opened = openInner(input);
  if (isStream || opened.iterator === (input as unknown)) used.add(input);
  return opened;
}

/** Starts a pass over an input that a stage produced, without checking for a second pass. */
export function openInner(input: AsyncInput<unknown>): Opened {
  if (isWebStream(input)) return { iterator: readWebStream(input), isSync: false };
  if (isNodeStream(input)) return { iterator: readNodeStream(input), isSync: false };
  return hasMethod(input, Symbol.asyncIterator)
    ? { iterator: (input as AsyncIterable<unknown>)[Symbol.asyncIterator](), isSync: false }
    : { iterator: (input as Iterable<unknown>)[Symbol.iterator](), isSync: true };
}
