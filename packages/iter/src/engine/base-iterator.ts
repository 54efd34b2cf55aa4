class Base extends ((globalThis as { Iterator?: ObjectConstructor }).Iterator ?? Object) {
  [Symbol.iterator](): this {
    return this;
  }
}

/** Where the host has iterator helpers, iterators get them by extending its `Iterator`. */
export const BaseIterator = Base as unknown as new <T>() => Omit<
  IteratorObject<T, undefined, undefined>,
  "next" | "return"
>;
