import { refuse } from "../../extend/checks.ts";

export function checkKey(op: string, argument: string, key: unknown): void {
  if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") {
    refuse(op, argument, "a string, number or symbol", key);
  }
}

/** Throws unless every value can name a property, naming the odd one by its position from 1. */
export function checkKeys(op: string, keys: readonly unknown[]): void {
  for (let i = 0; i < keys.length; i++) checkKey(op, `key ${i + 1}`, keys[i]);
}
