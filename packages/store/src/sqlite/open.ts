import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { Connection, LOCK_SECONDS } from "./connection.ts";
import { messageOf } from "./failure.ts";
import { checkFile, isBlank, SCHEMA } from "./format.ts";
import { CACHE_BYTES, Tables } from "./tables.ts";

export const IN_MEMORY = ":memory:";

/** While others open the file too, this can fail at once, whatever the busy timeout. */
function switchToWal(database: Connection): void {
  const deadline = performance.now() + LOCK_SECONDS * 1000;
  for (;;) {
    try {
      database.exec("PRAGMA journal_mode = WAL");
      return;
    } catch (error) {
      if (!messageOf(error).includes("is locked") || performance.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + 10 * Math.random());
    }
  }
}

function prepareFile(path: string): void {
  checkFile(path);
  mkdirSync(dirname(path), { recursive: true });
  // SQLite would open a read-only file without a word, and fail only after the work had been done.
  accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
}

/** Opens a store's file, making it if need be. Any number of processes may do so at once. */
export function openTables(path: string): Tables {
  if (path !== IN_MEMORY) prepareFile(path);
  const database = new Connection(path);
  try {
    // The schema goes in before the switch to WAL, so that the file's own header has our marks.
    if (isBlank(database)) {
      database.transaction("IMMEDIATE", () => {
        if (isBlank(database)) database.exec(SCHEMA);
      });
    }
    switchToWal(database);
    // A commit outlives any crash of the process. A power cut may undo the last few, but no more.
    database.exec("PRAGMA synchronous = NORMAL");
    database.limitCache(CACHE_BYTES);
    if (path !== IN_MEMORY) database.noteFiles(path);
    return new Tables(database);
  } catch (error) {
    database.close();
    throw error;
  }
}
