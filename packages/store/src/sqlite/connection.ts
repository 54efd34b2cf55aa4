import { builtInBinding, type Database, loadBinding, type Statement } from "./binding.ts";
import { StoreFiles } from "./files.ts";

/** How long to wait for another process's lock. SQLite's own default is not to wait at all. */
export const LOCK_SECONDS = 60;

/**
 * An open database, which behaves the same on both bindings. `@photostructure/sqlite` has no way to
 * free a prepared statement, and does not finish closing until every one has been collected: hence
 * `ask` and `foldLog`.
 */
export class Connection {
  readonly #database: Database;
  readonly #statements = new Map<string, Statement<unknown>>();
  #files: StoreFiles | undefined;

  constructor(path: string, { readOnly = false } = {}) {
    this.#database = new (loadBinding().DatabaseSync)(path, { readOnly });
    this.exec(`PRAGMA busy_timeout = ${LOCK_SECONDS * 1000}`);
  }

  exec(sql: string): void {
    this.#database.exec(sql);
  }

  /** The one value that a query gives, with no prepared statement left behind. */
  ask(query: string): unknown {
    let answer: unknown;
    this.#database.function("answer", (value) => {
      answer = value;
      return null;
    });
    this.exec(`SELECT answer((${query}))`);
    return answer;
  }

  /** Prepares each text once. The caller states what its rows hold. */
  statement<Row>(sql: string): Statement<Row> {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#database.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement as Statement<Row>;
  }

  /** For a query that always gives one row. */
  one<Row>(sql: string, ...parameters: string[]): Row {
    return this.statement(sql).all(...parameters)[0] as Row;
  }

  /** A transaction that writes must be `IMMEDIATE`: one that has read cannot wait for the lock. */
  transaction<T>(mode: "DEFERRED" | "IMMEDIATE", work: () => T): T {
    this.exec(`BEGIN ${mode}`);
    try {
      const result = work();
      this.exec("COMMIT");
      return result;
    } catch (error) {
      try {
        this.exec("ROLLBACK");
      } catch {
        // After some faults, such as a full disk, SQLite has rolled back by itself.
      }
      throw error;
    }
  }

  /** Sets how much memory SQLite may keep pages in. */
  limitCache(bytes: number): void {
    // A negative size is in KiB, and a positive one in pages.
    this.exec(`PRAGMA cache_size = ${-bytes / 1024}`);
  }

  /** Moves the log into the file and empties it. Gives false if others still use it after `waitMs`. */
  checkpoint(waitMs: number): boolean {
    this.exec(`PRAGMA busy_timeout = ${waitMs}`);
    try {
      return this.one<{ busy: number }>("PRAGMA wal_checkpoint(TRUNCATE)").busy === 0;
    } finally {
      this.exec(`PRAGMA busy_timeout = ${LOCK_SECONDS * 1000}`);
    }
  }

  /** Notes which files are open, for `isDetached`. The database must be in WAL mode. */
  noteFiles(path: string): void {
    // The first read makes the log and its index.
    this.exec("PRAGMA schema_version");
    this.#files = new StoreFiles(path);
  }

  /** Whether one of its files has been deleted, moved or replaced. */
  isDetached(): boolean {
    return this.#files?.areInPlace() === false;
  }

  close(): void {
    if (this.#files?.isDatabaseGone()) this.#abandon(this.#files);
    else if (this.#statements.size > 0 && !builtInBinding()) this.#foldLog();
    this.#database.close();
  }

  /** Leaves a database that is no longer at its path, without harming the one that may be there now. */
  #abandon(files: StoreFiles): void {
    if (files.isIndexTakenOver()) return;
    files.removeRemains();
    try {
      // If the file was only moved, this gives it its latest results, from the log that is still open.
      this.checkpoint(0);
    } catch {
      // The file was written over, so there is nothing to complete.
    }
  }

  /** Does what closing should: moves the log into the file and, if nobody else has it open, deletes it. */
  #foldLog(): void {
    try {
      this.exec(`
        PRAGMA busy_timeout = 0;
        PRAGMA wal_checkpoint(TRUNCATE);
        PRAGMA journal_mode = DELETE;
        PRAGMA journal_mode = WAL`);
    } catch {
      // Others have the file open, or the disk is full. The log stays, and nothing is lost.
    }
  }
}
