import { refuse } from "@millrace/core/extend";
import { Reading } from "./reading.ts";

export type Indexed<T = unknown> = Iterable<T> & ArrayLike<T>;

/** Whether reading by position gives what iterating would: true of arrays and typed arrays. */
export function isIndexed<T>(input: Iterable<T>): input is Indexed<T> {
  return iteratesByIndex(input?.[Symbol.iterator]);
}

/**
 * Whether this is the `Symbol.iterator` method of an array or a typed array. Compiled code looks
 * that up itself, which is fast where a call site meets only one kind of source.
 *
 * @example
 * iteratesByIndex([][Symbol.iterator]); // => true
 */
export function iteratesByIndex(iterate: unknown): boolean {
  return iterate === Array.prototype.values || iterate === Int8Array.prototype.values;
}

/** Whether the input is iterated as a `Set`, by an iterator that nothing else can reach. */
export function isSet<T>(input: Iterable<T>): input is Set<T> {
  return input[Symbol.iterator] === Set.prototype.values;
}

export function checkIterable(op: string, argument: string, value: unknown): void {
  if (typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] !== "function") {
    refuse(op, argument, "a sync iterable", value);
  }
}

/** The iterators that have had their pass. As CommonJS, each entry point has a copy of this file. */
const USED: unique symbol = /* @__PURE__ */ Symbol.for("millrace.used");

type Host = { [USED]?: WeakSet<object> };

/**
 * Starts a pass. An iterable that is its own iterator allows only one, and so does a generator that
 * another iterable hands out again.
 */
export function open<T>(input: Iterable<T>): Reading<T> {
  const iterator: Iterator<T> & { [Symbol.toStringTag]?: string } = input[Symbol.iterator]();
  if (iterator === (input as unknown) || iterator[Symbol.toStringTag] === "Generator") {
    const host = globalThis as Host;
    host[USED] ??= new WeakSet();
    if (host[USED].has(iterator)) throw alreadyRead();
    host[USED].add(iterator);
  }
  return new Reading(iterator);
}

/** The error for a second pass over an input that allows only one. */
export function alreadyRead(): TypeError {
  return new TypeError("The input was already read once: use cached() to read it again");
}
