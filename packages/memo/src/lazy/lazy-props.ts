import { checkFunction, refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { Cell } from "../internal/cell.ts";
import type { AnyFunction } from "../internal/values.ts";

/** What `lazyProps` gives: each function of `T` has become its result. */
export type LazyProps<T> = { readonly [K in keyof T]: T[K] extends () => infer R ? R : never };

/** A constraint on `T` would say the same, but would fix `T` before `this` could be inferred. */
type OnlyMakers<T> = T[keyof T] extends () => void ? unknown : never;

/**
 * Makes an object whose properties are each computed when first read, and then remembered.
 *
 * A function reads the other properties through `this`, and is released once it has succeeded. After
 * a throw or a rejected promise, the next read tries again. Listing the keys computes nothing;
 * spreading the object computes everything.
 *
 * @example
 * const text = lazyProps({
 *   words: () => "to be or not".split(" "),
 *   count() { return this.words.length; },
 * });
 * text.count; // => 4
 */
export function lazyProps<T extends object>(
  makers: T & ThisType<LazyProps<T>> & OnlyMakers<T>,
): LazyProps<T> {
  warnOfOptions("lazyProps", arguments[1]);
  if (typeof makers !== "object" || makers === null || Array.isArray(makers)) {
    refuse("lazyProps", "makers", "an object of functions", makers);
  }
  const props = {};
  // Each value is checked below.
  const own: Record<PropertyKey, AnyFunction> = { ...(makers as object) };
  for (const key of Reflect.ownKeys(own)) {
    const make = own[key];
    checkFunction("lazyProps", `property ${String(key)}`, make);
    Object.defineProperty(props, key, { enumerable: true, get: getter(props, String(key), make) });
  }
  // The loop has defined every key of `T`.
  return props as LazyProps<T>;
}

function getter(props: object, name: string, make: AnyFunction | undefined): () => unknown {
  let work = make;
  const cell = new Cell("lazyProps", name, () => {
    work = undefined;
  });
  return () => (cell.filled || !work ? cell.result : cell.fill(work, props, []));
}
