/**
 * Keeps results after the process ends.
 *
 * @module @millrace/store
 */

export { memoryStore } from "./memory/memory-store.ts";
export { type PersistOptions, persist } from "./persist/persist.ts";
export { sqliteStore } from "./sqlite/sqlite-store.ts";
export type { Origin, Pruned, PruneFilter, Store, StoredTask, StoreEntry } from "./store/store.ts";
