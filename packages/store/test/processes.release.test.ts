import { once } from "node:events";
import { chmodSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resultsOf } from "../src/extend/index.ts";
import { persist } from "../src/index.ts";
import { page } from "./programs/page.mjs";
import { filesBeside, newPath, openStore, pragma } from "./support/files.ts";
import { program, start } from "./support/programs.ts";

/** Checks that the file is sound, and holds the right value for each number that was printed. */
async function expectSaved(path: string, lines: string[]) {
  const numbers = lines.filter((line) => line !== "ready").map(Number);
  const store = openStore(path);
  const results = resultsOf("test", page, store);
  const found = await results.load(numbers.map((n) => results.key([n])));
  await store.close();
  expect(numbers.filter((n, i) => found[i]?.value !== page(n))).toEqual([]);
  expect(pragma(path, "integrity_check")).toBe("ok");
}

/** Starts a writer for each range, and lets them all go at the same moment. */
async function startTogether(path: string, ranges: number[][]) {
  const writers = ranges.map((range) => start(program("writer", path, ...range, "wait")));
  await Promise.all(writers.map(({ child }) => once(child.stdout, "data")));
  for (const { child } of writers) child.stdin.end();
  return writers;
}

it("takes four writers at once on a new file, with keys in common", { repeats: 2 }, async () => {
  const path = newPath();
  const writers = await startTogether(path, [
    [0, 200],
    [0, 200],
    [100, 300],
    [200, 400],
  ]);
  const ends = await Promise.all(writers.map(({ ended }) => ended));
  for (const end of ends) expect(end).toMatchObject({ code: 0, errors: "" });
  await expectSaved(
    path,
    ends.flatMap(({ lines }) => lines),
  );
  expect(await openStore(path).list()).toMatchObject([{ task: "page", count: 400 }]);
});

it("loses and damages no acknowledged result when writers are killed", async () => {
  const path = newPath();
  const acknowledged: string[] = [];
  const delays = fc.sample(fc.noBias(fc.nat(80)), 8);
  for (const [round, delay] of delays.entries()) {
    const writers = await startTogether(path, [
      [round * 2e5, 1e9],
      [round * 2e5 + 1e5, 1e9],
    ]);
    await Promise.race(writers.map(({ child }) => once(child.stdout, "data")));
    await setTimeout(delay);
    for (const { child } of writers) child.kill("SIGKILL");
    for (const end of await Promise.all(writers.map(({ ended }) => ended))) {
      expect(end).toMatchObject({ code: null, errors: "" });
      acknowledged.push(...end.lines);
    }
  }
  await expectSaved(path, acknowledged);
});

it("can use a file whose maker was killed while making it", async () => {
  for (const delay of fc.sample(fc.noBias(fc.nat(25)), 6)) {
    const path = newPath();
    const [writer] = await startTogether(path, [[0, 1e9]]);
    await setTimeout(delay);
    writer.child.kill("SIGKILL");
    await expectSaved(path, (await writer.ended).lines);
  }
});

it("keeps its lock when the same process opens the file again", async () => {
  const path = newPath();
  const stored = persist(page, { store: openStore(path) });
  await stored(0);
  await openStore(path).list();
  // Without that lock, this process would take itself for the last, and delete the log as it ends.
  await start(program("writer", path, 1, 2)).ended;
  await stored(2);
  await start(program("writer", path, 2, 4)).ended;
  expect(await openStore(path).list()).toMatchObject([{ count: 4 }]);
});

describe.skipIf(process.platform === "win32")("with POSIX limits and permissions", () => {
  it("says that the disk is full, and keeps what it had saved", async () => {
    const path = newPath();
    const limited = ["sh", "-c", 'ulimit -f 1000 && exec "$@"', "sh"];
    const { code, lines, errors } = await start([...limited, ...program("writer", path, 0, 1e4)])
      .ended;
    expect(code).toBe(1);
    expect(errors).toContain(`sqliteStore: cannot write to ${path}: the disk is full`);
    expect(lines.length).toBeGreaterThan(0);
    await expectSaved(path, lines);
  });

  it.each([
    ["file", 0o444, 0o777],
    ["folder", 0o666, 0o555],
  ])("says that the %s is read-only, and leaves it as it was", async (_, fileMode, folderMode) => {
    const path = newPath();
    const store = openStore(path);
    await store.list();
    await store.close();
    const before = filesBeside(path);
    chmodSync(path, fileMode);
    chmodSync(dirname(path), folderMode);
    const { errors } = await start(program("writer", path, 0, 1, "unprivileged")).ended;
    chmodSync(dirname(path), 0o700);
    expect(errors).toContain(`cannot open ${path}: the file or its folder is read-only`);
    expect(filesBeside(path)).toEqual(before);
  });
});
