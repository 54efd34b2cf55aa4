import { refuse } from "@millrace/core/extend";

export type Indexed<T = unknown> = Iterable<T> & ArrayLike<T>;

/** Whether reading by position gives what iterating would: true of arrays and typed arrays. */
export function isIndexed<T>(input: Iterable<T>): input is Indexed<T> {
  const iterate: unknown = input?.[Symbol.iterator];
  return iterate === Array.prototype.values || iterate === Int8Array.prototype.values;
}

export function checkIterable(op: string, argument: string, value: unknown): void {
  if (typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] !== "function") {
    refuse(op, argument, "a sync iterable", value);
  }
}

const used = /* @__PURE__ */ new WeakSet<object>();

/** Starts a pass. An iterable that is its own iterator, as a generator is, has only one in it. */
export function open<T>(input: Iterable<T>): Iterator<T> {
  const iterator = input[Symbol.iterator]();
  if (iterator === (input as unknown)) {
    if (used.has(iterator)) throw new TypeError("The input was already read: use cached()");
    used.add(iterator);
  }
  return iterator;
}
