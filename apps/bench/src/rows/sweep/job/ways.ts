// Two ways to fill a grid from a SQLite file, computing and saving the cells that it lacks.
import { hash } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { list } from "../../../harness/inputs.ts";

export type Score = (cell: { x: number; y: number }) => number;

/** Opens the file, sweeps `count` cells, closes it, and gives the sum of the values. */
type Fill = (file: string, count: number) => Promise<number>;
type Way = (score: Score) => Promise<Fill>;

const BATCH = 10_000;

const axesOf = (count: number): { x: number[]; y: number[] } => ({
  x: list(count / 100, (i) => i),
  y: list(100, (i) => i / 4),
});

export const byHand: Way = async (score) => {
  const { DatabaseSync } = await import("@photostructure/sqlite");
  return async (file, count) => {
    const database = new DatabaseSync(file);
    database.exec(`
      PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -32768;
      CREATE TABLE IF NOT EXISTS results (key TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID;
      BEGIN`);
    const select = database.prepare("SELECT value FROM results WHERE key = ?");
    const insert = database.prepare("INSERT INTO results VALUES (?, ?)");
    const axes = axesOf(count);
    const values: number[] = [];
    for (const x of axes.x) {
      for (const y of axes.y) {
        const key = hash("sha256", `score\n${JSON.stringify({ x, y })}`, "hex");
        const found = select.get(key);
        const value: number = found ? JSON.parse(found.value) : score({ x, y });
        if (!found) insert.run(key, JSON.stringify(value));
        if (values.push(value) % BATCH === 0) database.exec("COMMIT; BEGIN");
      }
    }
    database.exec("COMMIT");
    database.close();
    return values.reduce((total, value) => total + value, 0);
  };
};

export const withSweep: Way = async (score) => {
  const { sqliteStore } = await import("@millrace/store");
  const { sweep } = await import("@millrace/sweep");
  const { task } = await import("@millrace/task");
  const named = task("score", score);
  return async (file, count) => {
    const store = sqliteStore(file);
    const { values } = await sweep(named, axesOf(count), { store });
    await store.close();
    return values.sum();
  };
};

function scratchFile(): string {
  const folder = mkdtempSync(join(tmpdir(), "millrace-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  return join(folder, "results.db");
}

/** Every run starts with no file. */
export async function cold(way: Way, score: Score): Promise<(count: number) => Promise<number>> {
  const [fill, file] = [await way(score), scratchFile()];
  return (count) => fill(file, count).finally(() => rmSync(file));
}

/** Every run finds all its cells in the file. */
export async function warm(way: Way, score: Score, count: number): Promise<() => Promise<number>> {
  const [fill, file] = [await way(score), scratchFile()];
  await fill(file, count);
  return () => fill(file, count);
}
