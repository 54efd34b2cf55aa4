import type { PruneLimits } from "../store/prune-limits.ts";
import type { Origin, Pruned, StoreEntry } from "../store/store.ts";
import type { Tally } from "../store/summarise.ts";
import { type Database, type Statement, transaction } from "./binding.ts";

const SELECT = "SELECT value, saved_at, checksum FROM results WHERE key = ?";
const INSERT = "INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?, ?)";
const FIND_ORIGIN = "SELECT id FROM origins WHERE tasks = ?";
const ADD_ORIGIN = "INSERT INTO origins (tasks) VALUES (?) RETURNING id";
const TALLY = `
  SELECT tasks, count(*) AS count, sum(octet_length(value)) AS bytes,
    min(saved_at) AS oldest, max(saved_at) AS newest
  FROM results JOIN origins ON origins.id = origin GROUP BY origin`;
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

/** The queries on an open store. */
export class Tables {
  readonly #select: Statement<{ value: string; saved_at: number; checksum: string }>;
  readonly #insert: Statement;
  readonly #findOrigin: Statement<{ id: number }>;

  constructor(readonly database: Database) {
    this.#select = database.prepare(SELECT);
    this.#insert = database.prepare(INSERT);
    this.#findOrigin = database.prepare(FIND_ORIGIN);
  }

  read(keys: readonly string[]): (StoreEntry | undefined)[] {
    const readAll = (): (StoreEntry | undefined)[] =>
      keys.map((key) => {
        const row = this.#select.get(key);
        return row && { key, text: row.value, savedAt: row.saved_at, checksum: row.checksum };
      });
    // Outside a transaction, each query takes and releases the lock.
    return keys.length > 1 ? transaction(this.database, "DEFERRED", readAll) : readAll();
  }

  write(entries: readonly StoreEntry[], origin: Origin): void {
    const tasks = JSON.stringify(origin.map(({ task, identity }) => ({ task, identity })));
    transaction(this.database, "IMMEDIATE", () => {
      // Looked up each time, since another process may have pruned it.
      const { id } = this.#findOrigin.get(tasks) ?? this.#one<{ id: number }>(ADD_ORIGIN, tasks);
      for (const { key, savedAt, checksum, text } of entries)
        this.#insert.run(key, id, savedAt, checksum, text);
    });
  }

  tallies(): Tally[] {
    const rows = this.database.prepare<Omit<Tally, "origin"> & { tasks: string }>(TALLY).all();
    return rows.map((row) => ({ ...row, origin: JSON.parse(row.tasks) }));
  }

  prune({ task, cutoff, maxBytes }: PruneLimits): Pruned {
    return transaction(this.database, "IMMEDIATE", () => {
      const before = this.#one<Pruned>(TOTAL);
      this.database.prepare(PRUNE).run(task ?? null, cutoff, maxBytes);
      this.database.exec(DROP_ORIGINS);
      const after = this.#one<Pruned>(TOTAL);
      return { count: before.count - after.count, bytes: before.bytes - after.bytes };
    });
  }

  /** Gives free space back. The rewritten file passes through the log, which is then cut too. */
  shrink(): void {
    this.database.exec("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)");
  }

  /** For a query that always gives one row. */
  #one<Row>(sql: string, ...parameters: string[]): Row {
    return this.database.prepare(sql).all(...parameters)[0] as Row;
  }
}
