import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { refuse } from "@millrace/core/extend";
import { expandHome } from "@millrace/internal/files";
import { warnOfOptions } from "@millrace/internal/warnings";
import { pruneLimits } from "../store/prune-limits.ts";
import type { Origin, Pruned, PruneFilter, Store, StoredTask, StoreEntry } from "../store/store.ts";
import { summarise } from "../store/summarise.ts";
import { SynchronousStore } from "../store/synchronous-store.ts";
import { failure } from "./failure.ts";
import { IN_MEMORY, openTables } from "./open.ts";
import type { Tables } from "./tables.ts";

/** Reads check at most this often that the files are in place, which keeps that off the cost of a hit. */
const READ_CHECK_MS = 1;

class SqliteStore extends SynchronousStore implements Store {
  readonly #path: string;
  #tables: Tables | undefined;
  #isClosed = false;
  /** Until when reads need not check the files, by `performance.now()`. */
  #trustedUntil = 0;

  constructor(path: string) {
    super();
    this.#path = path;
  }

  readSync(keys: readonly string[], maxBytes?: number): (StoreEntry | undefined)[] {
    return this.#use("read", (tables) => tables.read(keys, maxBytes));
  }

  async write(entries: readonly StoreEntry[], origin: Origin): Promise<void> {
    this.#use("write to", (tables) => tables.write(entries, origin));
  }

  async list(): Promise<StoredTask[]> {
    warnOfOptions("list", arguments[0]);
    return this.#use("list", (tables) => summarise(tables.tallies()));
  }

  async prune(filter: PruneFilter): Promise<Pruned> {
    warnOfOptions("prune", arguments[1], "Put all the options in one record");
    const limits = pruneLimits(filter);
    const pruned = this.#use("prune", (tables) => tables.prune(limits));
    if (pruned.count > 0 && !this.#use("shrink the pruned file", (tables) => tables.shrink())) {
      process.emitWarning(
        `sqliteStore: the results were removed, but ${this.#path} did not shrink, because another process is reading it. It will once every process has closed it`,
        { code: "MILLRACE_STORE_NOT_SHRUNK" },
      );
    }
    return pruned;
  }

  async close(): Promise<void> {
    warnOfOptions("close", arguments[0]);
    const tables = this.#tables;
    this.#tables = undefined;
    this.#isClosed = true;
    tables?.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #use<T>(action: string, work: (tables: Tables) => T): T {
    if (action !== "read" || performance.now() > this.#trustedUntil) {
      this.#closeIfDetached();
      this.#trustedUntil = action === "read" ? performance.now() + READ_CHECK_MS : 0;
    }
    const tables = this.#tables ?? this.#open();
    try {
      return work(tables);
    } catch (cause) {
      throw failure(action, this.#path, cause);
    }
  }

  /** Lets go of files that were deleted or replaced, so that the path is opened again. */
  #closeIfDetached(): void {
    const tables = this.#tables;
    if (!tables?.isDetached()) return;
    this.#tables = undefined;
    process.emitWarning(
      `sqliteStore: ${this.#path} or a file of its log was deleted or replaced while open. The path is opened again, and earlier results may be missing`,
      { code: "MILLRACE_STORE_REPLACED" },
    );
    try {
      tables.close();
    } catch (cause) {
      throw failure("reopen", this.#path, cause);
    }
  }

  /** A failure is not remembered, so the store works once its cause is mended. */
  #open(): Tables {
    if (this.#isClosed) throw new Error(`sqliteStore: the store at ${this.#path} is closed`);
    try {
      this.#tables = openTables(this.#path);
      return this.#tables;
    } catch (cause) {
      throw failure("open", this.#path, cause);
    }
  }
}

/**
 * A store in one SQLite file, which any number of functions and processes on one machine may share.
 *
 * The file and its folder are made on first use, and must be on a local disk. A leading `~` is the
 * home folder. A file that is not a store, or that a newer release wrote, is refused untouched. An open
 * store does not keep the process alive, and what was saved survives even `SIGKILL`. Use it on the main
 * thread.
 *
 * @example
 * const store = sqliteStore("results.db");
 * const square = persist(task("square", (x: number) => x * x), { store });
 * await square(12); // => 144
 * (await store.list()).length; // => 1
 * await store.close();
 */
export function sqliteStore(path: string | URL): Store {
  warnOfOptions("sqliteStore", arguments[1]);
  if (String(path).startsWith("file:")) return new SqliteStore(fileURLToPath(path));
  if (typeof path !== "string" || path === "" || path.includes("\0"))
    refuse("sqliteStore", "path", "a file's path or a file: URL", path);
  // Resolved now, since the working folder may change before the first use.
  return new SqliteStore(path === IN_MEMORY ? path : resolve(expandHome(path)));
}
