import { realpathSync, rmSync, type Stats, statSync, truncateSync } from "node:fs";

/** A database is a whole number of pages, whose size is a multiple of this. */
const SMALLEST_PAGE = 512;

/** A path, and the file that was there when the store was opened. */
class OpenFile {
  readonly #opened: Stats | undefined;

  constructor(readonly path: string) {
    this.#opened = this.stats();
  }

  stats(): Stats | undefined {
    try {
      return statSync(this.path, { throwIfNoEntry: false });
    } catch {
      // A folder on the path has become a file, or may no longer be read.
      return undefined;
    }
  }

  /** An open file's number is never given to another, so it tells the two apart. */
  isAtPath(now: Stats | undefined = this.stats()): boolean {
    return now !== undefined && now.ino === this.#opened?.ino && now.dev === this.#opened.dev;
  }

  /** Whether it is still at its path, and of a size that a database can have. */
  isDatabaseAtPath(): boolean {
    const now = this.stats();
    return (
      now !== undefined && this.isAtPath(now) && now.size > 0 && now.size % SMALLEST_PAGE === 0
    );
  }
}

/**
 * The three files of an open store. If one is deleted or replaced, SQLite goes on writing to the file
 * that it has open, and reports success.
 */
export class StoreFiles {
  /** The database by the path that the user gave, which may lead through links. */
  readonly #named: OpenFile;
  readonly #database: OpenFile;
  readonly #log: OpenFile;
  readonly #logIndex: OpenFile;

  constructor(path: string) {
    const real = realpathSync(path);
    this.#named = new OpenFile(path);
    this.#database = new OpenFile(real);
    this.#log = new OpenFile(`${real}-wal`);
    this.#logIndex = new OpenFile(`${real}-shm`);
  }

  areInPlace(): boolean {
    return this.#named.isDatabaseAtPath() && this.#log.isAtPath() && this.#logIndex.isAtPath();
  }

  isDatabaseGone(): boolean {
    return !this.#database.isDatabaseAtPath();
  }

  /** Whether another process has begun a new log with the old index, which then describes that log. */
  isIndexTakenOver(): boolean {
    return this.#logIndex.isAtPath() && this.#log.stats() !== undefined && !this.#log.isAtPath();
  }

  /**
   * Removes what is left of a database that has gone. SQLite finds a log by its name alone, and would
   * apply the old one to the next database at that path.
   */
  removeRemains(): void {
    const stats = this.#database.stats();
    if (this.#database.isAtPath(stats)) {
      // The file was written over. Closing would copy the log into it, unless the log is empty.
      if (this.#log.isAtPath()) truncateSync(this.#log.path);
      // A new database needs a new file: SQLite shares the index among a file's connections.
      if (stats?.size === 0) rmSync(this.#database.path, { force: true });
    }
    for (const file of [this.#log, this.#logIndex]) {
      if (file.isAtPath()) rmSync(file.path, { force: true });
    }
  }
}
