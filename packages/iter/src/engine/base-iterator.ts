type Base = new <T>() => Omit<IteratorObject<T, undefined, undefined>, "next" | "return">;

/** Where the host has iterator helpers, iterators get them by extending its `Iterator`. */
export const BaseIterator = ((globalThis as { Iterator?: unknown }).Iterator ??
  class {
    [Symbol.iterator](): this {
      return this;
    }
  }) as Base;
