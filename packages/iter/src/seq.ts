/**
 * A lazy sequence. It computes nothing until it is iterated, and each pass runs its source again
 * with fresh state. Its iterators have the built-in helpers on hosts that offer them.
 */
export interface Seq<T> extends Iterable<T> {
  /** Starts a pass over the items. */
  [Symbol.iterator](): IteratorObject<T, undefined, undefined>;
}

/** The type of the items of an iterable. */
export type ItemOf<I> = I extends Iterable<infer T> ? T : never;
