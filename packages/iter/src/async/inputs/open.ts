import { alreadyRead, open as openSync } from "../../engine/input.ts";
import { Reading } from "../../engine/reading.ts";
import type { AsyncInput } from "../async-seq.ts";
import { hasMethod } from "./has-method.ts";
import { isNodeStream, readNodeStream } from "./node-stream.ts";
import { isReadline, readLines } from "./readline.ts";
import { isStream } from "./watch.ts";
import { isWebStream, readWebStream } from "./web-stream.ts";

export interface Opened {
  /** Unless `isSync`, it gives promises of results. */
  readonly iterator: Reading<unknown>;
  readonly isSync: boolean;
}

const used = /* @__PURE__ */ new WeakSet<object>();

function useOnce(thing: object): void {
  if (used.has(thing)) throw alreadyRead();
  used.add(thing);
}

/** Starts a pass. As in sync code, an input allows only one if it has no new iterator to give. */
export function open(input: AsyncInput<unknown>): Opened {
  if (isStream(input)) return openInner(input);
  if (!hasMethod(input, Symbol.asyncIterator)) {
    return { iterator: openSync(input as Iterable<unknown>), isSync: true };
  }
  const opened = openInner(input);
  const iterator: object = opened.iterator.iterator;
  if (iterator === input || Reflect.get(iterator, Symbol.toStringTag) === "AsyncGenerator") {
    useOnce(iterator);
  }
  return opened;
}

/** Starts a pass over an input that a stage produced. Only a stream is checked for a second pass. */
export function openInner(input: AsyncInput<unknown>): Opened {
  if (isStream(input)) useOnce(input);
  const iterator = asyncIteratorOf(input);
  const either = iterator ?? (input as Iterable<unknown>)[Symbol.iterator]();
  return { iterator: new Reading(either as Iterator<unknown>), isSync: !iterator };
}

function asyncIteratorOf(input: unknown): AsyncIterator<unknown> | undefined {
  if (isWebStream(input)) return readWebStream(input);
  if (isNodeStream(input)) return readNodeStream(input);
  if (isReadline(input)) return readLines(input);
  return (input as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator]?.();
}
