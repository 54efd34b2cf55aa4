import type { PruneLimits } from "../store/prune-limits.ts";
import type { Origin, Pruned, StoreEntry } from "../store/store.ts";
import type { Tally } from "../store/summarise.ts";
import type { Connection } from "./connection.ts";

/**
 * One column, since the bindings take longer to hand over a column than SQLite does to join three.
 * Joining would copy a long value, so that gives null, and is read by `SELECT_LONG`.
 */
const SELECT = `
  SELECT CASE WHEN octet_length(value) <= 65536
    THEN CAST(saved_at AS INTEGER) || ' ' || checksum || ' ' || value END AS line
  FROM results WHERE key = ?`;
const SELECT_LONG = `
  SELECT CAST(saved_at AS INTEGER) AS savedAt, checksum, CAST(value AS TEXT) AS text
  FROM results WHERE key = ?`;
const INSERT = "INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?, ?)";
const FIND_ORIGIN = "SELECT id FROM origins WHERE tasks = ?";
const ADD_ORIGIN = "INSERT INTO origins (tasks) VALUES (?) RETURNING id";
/** The OFFSET keeps SQLite from merging the two queries, and then sorting whole values to group them. */
const TALLY = `
  SELECT tasks, count(*) AS count, sum(size) AS bytes,
    min(saved_at) AS oldest, max(saved_at) AS newest
  FROM (SELECT origin, saved_at, octet_length(value) AS size FROM results LIMIT -1 OFFSET 0)
  JOIN origins ON origins.id = origin GROUP BY origin`;
const TOTAL = "SELECT count(*) AS count, total(octet_length(value)) AS bytes FROM results";
const PRUNE = `
  WITH chosen (task) AS (VALUES (?))
  DELETE FROM results WHERE rowid IN (
    SELECT id FROM (
      SELECT results.rowid AS id, saved_at,
        sum(octet_length(value)) OVER (ORDER BY saved_at DESC, results.rowid DESC) AS total
      FROM results, chosen
      WHERE task IS NULL OR origin IN (
        SELECT origins.id FROM origins, json_each(tasks) AS part, chosen
        WHERE part.value ->> 'task' = chosen.task))
    WHERE saved_at <= ? OR total > ?)`;
const DROP_ORIGINS = "DELETE FROM origins WHERE id NOT IN (SELECT origin FROM results)";

/** Keys are hashes, so a batch touches pages all over the index. The cache keeps this much of them. */
export const CACHE_BYTES: number = 32 * 1024 * 1024;
/** The cache's size while a value is written that would only pass through it. */
const SMALL_CACHE_BYTES = 256 * 1024;

/** How long shrinking waits for other processes to finish reading. */
const READER_WAIT_MS = 1000;

function parseEntry(key: string, line: string): StoreEntry {
  const first = line.indexOf(" ");
  const second = line.indexOf(" ", first + 1);
  const savedAt = Number(line.slice(0, first));
  return { key, text: line.slice(second + 1), savedAt, checksum: line.slice(first + 1, second) };
}

/** The queries on an open store. */
export class Tables {
  constructor(private readonly database: Connection) {}

  read(keys: readonly string[], maxBytes: number = Infinity): (StoreEntry | undefined)[] {
    const select = this.database.statement<{ line: string | null }>(SELECT);
    const readAll = (): (StoreEntry | undefined)[] => {
      const entries: (StoreEntry | undefined)[] = [];
      let bytes = 0;
      for (const key of keys) {
        const row = select.get(key);
        const entry = row && (row.line === null ? this.readLong(key) : parseEntry(key, row.line));
        entries.push(entry);
        bytes += (row?.line ?? entry?.text)?.length ?? 0;
        if (bytes > maxBytes) break;
      }
      return entries;
    };
    // Outside a transaction, each query takes and releases the lock.
    return keys.length > 1 ? this.database.transaction("DEFERRED", readAll) : readAll();
  }

  write(entries: readonly StoreEntry[], origin: Origin): void {
    const overflowsCache = entries.some(({ text }) => text.length > CACHE_BYTES);
    if (overflowsCache) this.database.limitCache(SMALL_CACHE_BYTES);
    try {
      this.insert(entries, origin);
    } finally {
      if (overflowsCache) this.database.limitCache(CACHE_BYTES);
    }
  }

  tallies(): Tally[] {
    const rows = this.database.statement<Omit<Tally, "origin"> & { tasks: string }>(TALLY).all();
    return rows.map((row) => ({ ...row, origin: JSON.parse(row.tasks) }));
  }

  prune({ task, cutoff, maxBytes }: PruneLimits): Pruned {
    const { database } = this;
    return database.transaction("IMMEDIATE", () => {
      const before = database.one<Pruned>(TOTAL);
      database.statement(PRUNE).run(task ?? null, cutoff, maxBytes);
      database.exec(DROP_ORIGINS);
      const after = database.one<Pruned>(TOTAL);
      return { count: before.count - after.count, bytes: before.bytes - after.bytes };
    });
  }

  /**
   * Gives free space back. The rewritten file passes through the log, so this gives false if another
   * process's read keeps the log from being emptied.
   */
  shrink(): boolean {
    this.database.exec("VACUUM");
    return this.database.checkpoint(READER_WAIT_MS);
  }

  isDetached(): boolean {
    return this.database.isDetached();
  }

  close(): void {
    this.database.close();
  }

  private insert(entries: readonly StoreEntry[], origin: Origin): void {
    const { database } = this;
    const tasks = JSON.stringify(origin.map(({ task, identity }) => ({ task, identity })));
    database.transaction("IMMEDIATE", () => {
      // Looked up each time, since another process may have pruned it.
      const known = database.statement<{ id: number }>(FIND_ORIGIN).get(tasks);
      const { id } = known ?? database.one<{ id: number }>(ADD_ORIGIN, tasks);
      const insert = database.statement(INSERT);
      for (const { key, savedAt, checksum, text } of entries)
        insert.run(key, id, savedAt, checksum, text);
    });
  }

  private readLong(key: string): StoreEntry | undefined {
    const row = this.database.statement<Omit<StoreEntry, "key">>(SELECT_LONG).get(key);
    return row && { key, ...row };
  }
}
