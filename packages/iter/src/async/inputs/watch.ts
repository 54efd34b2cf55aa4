import { keepEarlyError } from "./early-errors.ts";
import { isNodeStream } from "./node-stream.ts";
import { isReadline } from "./readline.ts";
import { isWebStream } from "./web-stream.ts";

type Methods = { on?: unknown; getReader?: unknown };

/**
 * Rules out nearly every item of a sequence. `isStream` begins with the same two reads, but it also
 * meets inputs of every kind, and V8 makes a read slow once it has met many kinds of object.
 */
export function mayBeStream(item: unknown): boolean {
  if (typeof item !== "object" || item === null) return false;
  return (item as Methods).on !== undefined || (item as Methods).getReader !== undefined;
}

/** Whether the value is a Node or web stream, or a `readline` interface. */
export function isStream(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const { on, getReader } = value as Methods;
  if (on === undefined && getReader === undefined) return false;
  return isNodeStream(value) || isReadline(value) || isWebStream(value);
}

/** Returns whether the value is a stream. If it is, an error before its turn is kept until then. */
export function watch(value: unknown): value is object {
  if (!isStream(value)) return false;
  if (isNodeStream(value) || isReadline(value)) keepEarlyError(value);
  return true;
}

/** A list with no stream among this many first items is not searched further, as it may be huge. */
const SAMPLE = 100;

/** The streams that an array or a set holds, from position `start` on. */
export function streamsIn(input: unknown, start = 0): object[] {
  if (!Array.isArray(input) && !(input instanceof Set)) return [];
  let looked = 0;
  for (const item of input) {
    if (isStream(item)) return [...input].slice(start).filter(isStream);
    if (++looked === SAMPLE) break;
  }
  return [];
}
