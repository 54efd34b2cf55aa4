import { hash } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";

interface Trial {
  readonly alpha: number;
  readonly beta: number;
}

type Score = (trial: Trial) => unknown;

const variants: Score[] = [
  ({ alpha, beta }) => ({ error: Math.hypot(alpha, beta), steps: beta }),
  ({ alpha, beta }) => alpha * beta,
  ({ alpha, beta }) => [alpha, beta],
  ({ alpha }) => alpha.toFixed(3),
  ({ alpha, beta }) => alpha > beta,
  ({ beta }) => ({ nested: { beta } }),
  ({ alpha }) => Math.exp(alpha),
];

const trials = (): Trial[] =>
  Array.from({ length: 500 }, (_, i) => ({ alpha: (i % 25) / 25, beta: Math.floor(i / 25) }));

/** Cleans up at exit, and holds the database until then: a statement stops working once its database has been collected. */
function inNewFolder<T extends { close(): unknown }>(open: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "millrace-bench-"));
  const opened = open(join(folder, "results.db"));
  process.setMaxListeners(process.getMaxListeners() + 1).on("exit", () => {
    opened.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return opened;
}

export default row<Score, Trial, unknown>({
  name: "persist-hit",
  title: "A hit in a SQLite file, for a small record",
  baseline: "hash, select, parse",
  targets: [{ meter: time, ratio: 1.5 }],
  variants,
  inputs: trials,
  byHand: {
    "hash, select, parse": async (score) => {
      // The binding that the store would choose. Node 20's types do not know the built-in one.
      const builtIn = process.getBuiltinModule("node:sqlite") as
        | typeof import("@photostructure/sqlite")
        | undefined;
      const { DatabaseSync } = builtIn ?? (await import("@photostructure/sqlite"));
      const database = inNewFolder((path) => new DatabaseSync(path));
      database.exec(`
        PRAGMA journal_mode = WAL;
        PRAGMA synchronous = NORMAL;
        CREATE TABLE results (key TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID`);
      const keyOf = (trial: Trial): string => hash("sha256", `score\n${JSON.stringify(trial)}`);
      const insert = database.prepare("INSERT INTO results VALUES (?, ?)");
      for (const trial of trials()) insert.run(keyOf(trial), JSON.stringify(score(trial)));
      const select = database.prepare("SELECT value FROM results WHERE key = ?");
      return (trial) => JSON.parse(select.get(keyOf(trial)).value);
    },
  },
  millrace: async (score) => {
    const { task } = await import("@millrace/task");
    const { persist, sqliteStore } = await import("@millrace/store");
    const stored = persist(task("score", score), { store: inNewFolder(sqliteStore) });
    for (const trial of trials()) await stored(trial);
    return stored;
  },
});
