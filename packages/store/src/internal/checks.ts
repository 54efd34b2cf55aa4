import { refuse } from "@millrace/core/extend";
import type { Store } from "../store/store.ts";

export function checkStore(op: string, store: Store | undefined): void {
  if (typeof store?.read !== "function" || typeof store.write !== "function")
    refuse(op, "store", "a store, such as sqliteStore(path) or memoryStore()", store);
}
