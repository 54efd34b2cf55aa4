import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { task } from "@millrace/task";
import { expect, it, onTestFinished, vi } from "vitest";
import { persist } from "../src/index.ts";
import { newPath, openStore, pragma } from "./support/files.ts";

const double = task("double", (x: number) => 2 * x);

const countAt = async (path: string) => (await openStore(path).list())[0]?.count ?? 0;

/** An open store with one result, and the codes of the warnings from now on. */
async function begin(path = newPath()) {
  const codes = [];
  const spy = vi.spyOn(process, "emitWarning").mockImplementation((_, { code } = {}) => {
    if (code) codes.push(code);
  });
  onTestFinished(() => spy.mockRestore());
  const store = openStore(path);
  const stored = persist(double, { store });
  await stored(1);
  return { path, store, stored, codes };
}

async function replaceByStoreOfThree(path: string) {
  const other = newPath();
  const store = openStore(other);
  await Promise.all([10, 20, 30].map((x) => persist(double, { store })(x)));
  await store.close();
  fs.renameSync(other, path);
}

const removeFolder = (path: string) => fs.rmSync(dirname(path), { recursive: true });

it.for([
  ["its folder is deleted", removeFolder, 1],
  ["its file is deleted", (path) => fs.rmSync(path), 1],
  ["its file is emptied", (path) => fs.truncateSync(path), 1],
  ["its file is replaced by another store", replaceByStoreOfThree, 4],
  ["its log is deleted", (path) => fs.rmSync(`${path}-wal`), 2],
  ["its log's index is deleted", (path) => fs.rmSync(`${path}-shm`), 2],
])("saves at the path, with a warning, after %s", async ([, disturb, count]) => {
  const { path, store, stored, codes } = await begin();
  await disturb(path);
  expect(await stored(2)).toBe(4);
  expect(await countAt(path)).toBe(count);
  await store.close();
  expect(pragma(path, "integrity_check")).toBe("ok");
  expect(codes).toEqual(["MILLRACE_STORE_REPLACED"]);
});

it("saves again a result that was deleted with the folder", async () => {
  const { path, stored } = await begin();
  removeFolder(path);
  await stored(1);
  expect(await countAt(path)).toBe(1);
});

it("saves a result whose store was deleted while it was computed", async () => {
  const { path, store } = await begin();
  await persist(task("tidy", removeFolder), { store })(path);
  expect(await openStore(path).list()).toMatchObject([{ task: "tidy", count: 1 }]);
});

it("leaves a moved file with all its results", async () => {
  const { path, store } = await begin();
  const moved = join(dirname(path), "moved.db");
  fs.renameSync(path, moved);
  expect(await store.list()).toEqual([]);
  expect(await countAt(moved)).toBe(1);
});

it("does not harm the store that took its place when it closes", async () => {
  const { path, store } = await begin();
  removeFolder(path);
  const next = await begin(path);
  await store.close();
  await next.stored(2);
  expect(await countAt(path)).toBe(2);
  expect(next.codes).toEqual([]);
});

it("follows a link that now leads elsewhere, and leaves the old store to its other users", async () => {
  const [link, next] = [newPath(), newPath()];
  const other = await begin();
  fs.symlinkSync(other.path, link);
  const { stored } = await begin(link);
  fs.rmSync(link);
  fs.symlinkSync(next, link);
  await stored(2);
  await other.stored(3);
  expect([await countAt(other.path), await countAt(next)]).toEqual([2, 1]);
});

it.for(["took its place", "was written over it"])("refuses a text file that %s", async (how) => {
  const { path, stored } = await begin();
  if (how === "took its place") fs.rmSync(path);
  fs.writeFileSync(path, "notes");
  await expect(stored(2)).rejects.toThrow("not a Millrace store");
  expect(fs.readFileSync(path, "utf8")).toBe("notes");
});
