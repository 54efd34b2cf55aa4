import { createRequire } from "node:module";

type Parameter = string | number | null;

/** The part of `node:sqlite` that is used, which `@photostructure/sqlite` has too. */
export interface Database {
  exec(sql: string): void;
  prepare<Row>(sql: string): Statement<Row>;
  close(): void;
}

export interface Statement<Row = never> {
  get(...parameters: Parameter[]): Row | undefined;
  all(...parameters: Parameter[]): Row[];
  run(...parameters: Parameter[]): unknown;
}

interface Binding {
  DatabaseSync: new (path: string, options: { readOnly: boolean }) => Database;
}

/** How long to wait for another process's lock. SQLite's own default is not to wait at all. */
export const LOCK_SECONDS = 60;

function loadBinding(): Binding {
  // Node 20's types do not know the module.
  const builtIn = process.getBuiltinModule("node:sqlite") as Binding | undefined;
  try {
    return builtIn ?? createRequire(import.meta.url)("@photostructure/sqlite");
  } catch (cause) {
    throw new Error(
      "this Node has no SQLite, and @photostructure/sqlite did not load. Use Node 22.13 or later, or run: npm install @photostructure/sqlite@1.2.1",
      { cause },
    );
  }
}

export function connect(path: string, readOnly = false): Database {
  const database = new (loadBinding().DatabaseSync)(path, { readOnly });
  database.exec(`PRAGMA busy_timeout = ${LOCK_SECONDS * 1000}`);
  return database;
}

/** A transaction that writes must be `IMMEDIATE`: one that has read cannot wait for the lock. */
export function transaction<T>(
  database: Database,
  mode: "DEFERRED" | "IMMEDIATE",
  work: () => T,
): T {
  database.exec(`BEGIN ${mode}`);
  try {
    const result = work();
    database.exec("COMMIT");
    return result;
  } catch (error) {
    try {
      database.exec("ROLLBACK");
    } catch {
      // After some faults, such as a full disk, SQLite has rolled back by itself.
    }
    throw error;
  }
}
