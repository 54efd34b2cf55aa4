import { isObject } from "../values.ts";
import type { AnyIterator } from "./recording.ts";

/** The names of the engine's iterator helpers, such as `take`. There are none before Node 22. */
export function helperNames(): string[] {
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Object.getOwnPropertyNames(iteratorPrototype).filter((name) => name !== "constructor");
}

/** The symbol under which a loop finds this value's iterator. */
export function loopSymbol(value: object): symbol {
  return Symbol.iterator in value ? Symbol.iterator : Symbol.asyncIterator;
}

/**
 * Whether a loop would use the value up, and a replay can take its place. An iterator with other
 * methods, such as a queue or a database cursor, has state that a replay would not follow.
 */
export function isOneShot(value: unknown): value is AnyIterator {
  if (!isObject(value) || !("next" in value) || typeof value.next !== "function") return false;
  const start: unknown = Reflect.get(value, loopSymbol(value));
  return typeof start === "function" && !hasOtherMethods(value) && start.call(value) === value;
}

function hasOtherMethods(iterator: object): boolean {
  const standard = ["constructor", "next", "return", "throw", ...helperNames()];
  // The last prototype is `Object.prototype`.
  for (let owner = iterator; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (standard.includes(name)) continue;
      const { get, value } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
      if (get || typeof value === "function") return true;
    }
  }
  return false;
}
