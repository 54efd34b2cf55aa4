import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { type Store, sqliteStore } from "../../src/index.ts";
import { Connection } from "../../src/sqlite/connection.ts";

/** A path in a new folder, which is removed after the test. */
export function newPath() {
  const folder = mkdtempSync(join(tmpdir(), "millrace-store-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "results.db");
}

/** A store that is closed after the test. */
export function openStore(path: string | URL = newPath()): Store {
  const store = sqliteStore(path);
  onTestFinished(() => store.close());
  return store;
}

function connected<T>(path: string, work: (database: Connection) => T) {
  const database = new Connection(path);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** Runs statements as another program would. */
export const sql = (path: string, text: string) =>
  connected(path, (database) => database.exec(text));

export const pragma = (path: string, name: string) =>
  connected(path, (database) => database.ask(`SELECT * FROM pragma_${name}`));

/** The name and bytes of each file in the path's folder. */
export function filesBeside(path: string) {
  const folder = join(path, "..");
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "base64")]),
  );
}
