/** The prototype of the host's own iterators, which holds the iterator helpers where they exist. */
function inheritFromHost(): unknown {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base;
}

/** Stands in for the global `Iterator` class, which Node 20 lacks. */
export const BaseIterator = /* @__PURE__ */ inheritFromHost() as new <T>() => Omit<
  IteratorObject<T, undefined, undefined>,
  "next" | "return"
>;
