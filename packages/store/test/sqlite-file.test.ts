import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { task } from "@millrace/task";
import { expect, it } from "vitest";
import { persist, sqliteStore } from "../src/index.ts";
import { Connection } from "../src/sqlite/connection.ts";
import { filesBeside, newPath, openStore, pragma, sql } from "./support/files.ts";

const padding = task("padding", (length: number) => "x".repeat(length));

async function storeFile(path = newPath()) {
  const store = openStore(path);
  await persist(padding, { store })(3);
  await store.close();
  return path;
}

/** Leaves at `path` what a crash would, just after these statements. */
function crashAfter(path: string, statements: string) {
  const live = newPath();
  const database = new Connection(live);
  database.exec(statements);
  for (const suffix of ["", "-wal", "-journal"])
    if (existsSync(live + suffix)) copyFileSync(live + suffix, path + suffix);
  database.close();
}

it("makes its folder and file on first use, and is one file in WAL mode once closed", async () => {
  const path = join(dirname(newPath()), "a #?%", "b", "results.db");
  const store = openStore(pathToFileURL(path));
  const stored = persist(padding, { store });
  expect(existsSync(dirname(path))).toBe(false);
  await stored(1);
  await store.close();
  expect(readdirSync(dirname(path))).toEqual(["results.db"]);
  expect(pragma(path, "journal_mode")).toBe("wal");
});

it("takes over an empty file", async () => {
  const path = newPath();
  writeFileSync(path, "");
  expect(await openStore(await storeFile(path)).list()).toMatchObject([{ count: 1 }]);
});

it.each<[string, (path: string) => unknown]>([
  ["text", (path) => writeFileSync(path, "date,price\n".repeat(500))],
  ["one byte", (path) => writeFileSync(path, "\n")],
  ["zeros", (path) => writeFileSync(path, Buffer.alloc(8192))],
  ["a header cut short", (path) => writeFileSync(path, "SQLite format 3\0")],
  ["another database", (path) => sql(path, "CREATE TABLE results (key, value)")],
  ["another program's blank database", (path) => sql(path, "PRAGMA application_id = 7")],
  ["a database in WAL mode", (path) => sql(path, "PRAGMA journal_mode = WAL")],
  [
    "a database with a log to replay",
    (path) => crashAfter(path, "PRAGMA journal_mode = WAL; CREATE TABLE t (x)"),
  ],
  [
    "a database with a journal to roll back",
    (path) =>
      crashAfter(
        path,
        "CREATE TABLE t (x); PRAGMA cache_size = 1; BEGIN; INSERT INTO t VALUES (zeroblob(99999))",
      ),
  ],
])("refuses %s untouched", async (_, make) => {
  const path = newPath();
  make(path);
  const before = filesBeside(path);
  await expect(persist(padding, { store: openStore(path) })(1)).rejects.toThrow(
    `sqliteStore: cannot open ${path}: it is not a Millrace store`,
  );
  expect(filesBeside(path)).toEqual(before);
});

it("refuses a newer format untouched", async () => {
  const path = await storeFile();
  sql(path, "PRAGMA user_version = 2");
  const before = filesBeside(path);
  await expect(openStore(path).prune({ maxBytes: 0 })).rejects.toThrow(
    "format version 2, which is newer",
  );
  expect(filesBeside(path)).toEqual(before);
});

it("refuses a newer format that so far shows only in the log", async () => {
  const path = await storeFile();
  const newer = new Connection(path);
  newer.exec("PRAGMA user_version = 2");
  await expect(openStore(path).list()).rejects.toThrow("format version 2");
  newer.close();
});

it("says what is wrong with a path, and works once that is mended", async () => {
  const path = newPath();
  await expect(openStore(dirname(path)).list()).rejects.toThrow("it is a folder");
  writeFileSync(path, "text");
  const store = openStore(join(path, "results.db"));
  await expect(store.list()).rejects.toThrow("a part of the path is a file");
  rmSync(path);
  expect(await store.list()).toEqual([]);
});

it.each([undefined, "", 3, "a\0b", new URL("redis://localhost")])(
  "refuses the path %o at once",
  (path) => {
    expect(() => sqliteStore(path as string)).toThrow("sqliteStore: path must be");
  },
);

it("says that a file with ruined pages is damaged", async () => {
  const path = await storeFile();
  writeFileSync(path, readFileSync(path).fill(0xff, 4096));
  await expect(persist(padding, { store: openStore(path) })(3)).rejects.toThrow("file is damaged");
});

it("saves none of a batch that fails, and carries on", async () => {
  const store = openStore();
  const entry = { key: "a", text: "1", savedAt: 1, checksum: "" };
  const batch = [entry, { ...entry, key: "b", text: null as never }];
  await expect(store.write(batch, [])).rejects.toThrow("sqliteStore: cannot write to");
  expect(await store.read(["a", "b"])).toEqual([undefined, undefined]);
});

it("gives pruned space back while the store is still open", async () => {
  const path = newPath();
  const store = openStore(path);
  const size = () => statSync(path).size + statSync(`${path}-wal`).size;
  const stored = persist(padding, { store });
  for (let i = 0; i < 100; i++) await stored(50_000 + i);
  expect(size()).toBeGreaterThan(5e6);
  await store.prune({ maxBytes: 200_000 });
  expect(size()).toBeLessThan(250_000);
  expect(await store.list()).toMatchObject([{ count: 3 }]);
});
