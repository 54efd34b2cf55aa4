import { _ } from "../placeholder.ts";

export type Fields = Record<PropertyKey, unknown>;

/** A new record with the own keys of both. `top` wins, except with `undefined` or `_`. */
export function overlay(bottom: Fields, top: Fields): Fields {
  // Spreading defines keys, so that after it even "__proto__" can be assigned like any other.
  const both = { ...bottom, ...top };
  for (const key of Reflect.ownKeys(both)) {
    if (both[key] !== undefined && both[key] !== _) continue;
    if (Object.hasOwn(bottom, key)) both[key] = bottom[key];
    else if (both[key] === _) delete both[key];
  }
  return both;
}
