type Base = new <T>() => Omit<IteratorObject<T, undefined, undefined>, "next" | "return">;

/**
 * Where the host has iterator helpers, iterators get them by extending its `Iterator`. The call lets
 * a bundler drop this if nothing uses it.
 */
export const BaseIterator = /* @__PURE__ */ (() =>
  (globalThis as { Iterator?: unknown }).Iterator ??
  class {
    [Symbol.iterator](): this {
      return this;
    }
  })() as Base;
