import { refuse } from "@millrace/core/extend";
import type { Store } from "../store/store.ts";

/** Refuses anything but a record whose fields are all among `names`. */
export function checkFields(op: string, noun: string, value: unknown, names: string[]): void {
  const listed = names.join(", ");
  if (typeof value !== "object" || value === null)
    refuse(op, noun, `a record such as { ${listed} }`, value);
  const unknown = Object.keys(value).find((name) => !names.includes(name));
  if (unknown !== undefined) refuse(op, `a field of ${noun}`, `one of ${listed}`, unknown);
}

export function checkStore(op: string, store: Store | undefined): void {
  if (typeof store?.read !== "function" || typeof store.write !== "function")
    refuse(op, "store", "a store, such as sqliteStore(path) or memoryStore()", store);
}

export function checkTtl(op: string, ttl: unknown): void {
  if (typeof ttl === "number" && ttl > 0) return;
  const Kind = typeof ttl === "number" ? RangeError : TypeError;
  refuse(op, "ttl", "a number of milliseconds above 0", ttl, Kind);
}
