import { refuse } from "@millrace/core/extend";

/**
 * An iterator, used as `for…of` uses one: its `next` is looked up once, and each result must be an
 * object. Every iterator that is not read by a real `for…of` is read through this class.
 */
export class Reading<T> {
  readonly #next: Iterator<T>["next"];

  constructor(readonly iterator: Iterator<T>) {
    this.#next = iterator.next;
  }

  next(): IteratorResult<T> {
    // V8 can inline a function that is called through `apply`, but not through `call`.
    return checkResult(this.#next.apply(this.iterator));
  }

  return(): object {
    return this.iterator.return ? checkResult(this.iterator.return()) : {};
  }

  /** For a `for…of` that takes over. An inherited `next` is called directly, which is faster. */
  [Symbol.iterator](): Iterator<T> {
    return (Object.hasOwn(this.iterator, "next") ? this : this.iterator) as Iterator<T>;
  }
}

export function checkResult<Result>(result: Result): Result {
  if (typeof result === "object" ? result === null : typeof result !== "function") {
    refuse("iterator", "each result", "an object", result);
  }
  return result;
}

/** The error for a call of `next` or `return` from inside the pass itself, as a generator has. */
export function alreadyRunning(): TypeError {
  return new TypeError("The iterator is already running");
}
