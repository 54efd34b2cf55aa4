import { _ } from "../bind/placeholder.ts";
import { checkFunction } from "../extend/checks.ts";

/** A value on its way through functions. */
export interface Chain<T> {
  /** The result so far. */
  readonly value: T;
  /** Calls `fn(value, ...extra)` at once, and gives a new chain that holds the result. */
  to<Extra extends unknown[], R>(fn: (value: T, ...extra: Extra) => R, ...extra: Extra): Chain<R>;
}

class Link<T> implements Chain<T> {
  constructor(readonly value: T) {}

  to<Extra extends unknown[], R>(fn: (value: T, ...extra: Extra) => R, ...extra: Extra): Chain<R> {
    checkFunction("chain.to", "fn", fn);
    if (extra.includes(_)) {
      throw new TypeError(
        "chain.to: the value always goes first, got _. Use .to(partial(fn, a, _))",
      );
    }
    return new Link(fn(this.value, ...extra));
  }
}

/**
 * Passes a value through functions that each take further arguments. Unlike `pipe`, it is typed at
 * any length.
 *
 * @example
 * chain(-3).to(Math.pow, 2).to(Math.min, 5).value; // => 5
 */
export function chain<T>(value: T): Chain<T> {
  return new Link(value);
}
