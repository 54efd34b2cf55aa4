import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sqliteStore } from "@millrace/store";
import { redisStore } from "@millrace/store/redis";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { describeWith, redis } from "../../../.config/needs.ts";
import { startRedis } from "../../../.config/redis-server.ts";
import { parseAge, parseSize } from "../src/store/options.ts";
import { sizeText } from "../src/store/size-text.ts";
import { project, run } from "./support/run.ts";

const DAY = 86_400_000;
const SLOW = { timeout: 60_000 };

/** Saves a result of 1,000 bytes for each of a task's ages, which are in days. */
async function fill(store, ages, now = Date.now()) {
  for (const [task, days] of Object.entries(ages)) {
    const entries = days.map((age) => ({
      key: `${task}${age}`,
      text: "1".repeat(1000),
      savedAt: now - age * DAY,
      checksum: "",
    }));
    await store.write(entries, [{ task, identity: "v1" }]);
  }
  await store.close();
}

async function filled(ages, now) {
  const folder = project();
  await fill(storeIn(folder), ages, now);
  return folder;
}

const storeIn = (folder) => sqliteStore(join(folder, ".millrace/results.db"));

async function counts(store) {
  const rows = await store.list().finally(() => store.close());
  return Object.fromEntries(rows.map(({ task, count }) => [task, count]));
}

describe("millrace store", SLOW, () => {
  test("lists each task, or just one", async () => {
    const folder = await filled({ loss: [0, 1], accuracy: [2] }, Date.UTC(2024, 0, 3, 9, 30));
    const { code, stdout } = await run(folder, ["store", "list"]);
    expect(code).toBe(0);
    expect(stdout.split("\n")).toEqual([
      "task      version  results  size  oldest (UTC)      newest (UTC)",
      "accuracy  v1             1  1 kB  2024-01-01 09:30  2024-01-01 09:30",
      "loss      v1             2  2 kB  2024-01-02 09:30  2024-01-03 09:30",
      "",
    ]);
    expect((await run(folder, ["store", "list", "--task", "loss"])).stdout).toMatch(
      /^task.*\nloss.*\n$/,
    );
  });

  test("spells out control characters in a task's name", async () => {
    const { stdout } = await run(await filled({ "a\u001b[2J\n\u009bb": [0] }), ["store", "list"]);
    expect(stdout).toContain(String.raw`a\u001b[2J\n\u009bb`);
  });

  test("says when the task to prune is not stored", async () => {
    const ended = await run(await filled({ loss: [0] }), ["store", "prune", "--task", "los"]);
    expect(ended).toMatchObject({ code: 0, stderr: expect.stringContaining("stored for los.") });
  });

  test.each([
    ["--task a", "3 results (3 kB)", { b: 1 }],
    ["--older-than 30d", "2 results (2 kB)", { a: 2 }],
    ["--max-size 1.5kB", "3 results (3 kB)", { a: 1 }],
    ["--task a --older-than 30d", "1 result (1 kB)", { a: 2, b: 1 }],
    ["--max-size 0", "4 results (4 kB)", {}],
  ])("prunes with %s", async (filters, removed, left) => {
    const folder = await filled({ a: [0, 10, 40], b: [50] });
    const ended = await run(folder, ["store", "prune", ...filters.split(" ")]);
    expect(ended).toMatchObject({ code: 0, stdout: `Removed ${removed}.\n` });
    expect(await counts(storeIn(folder))).toEqual(left);
  });

  test.each([
    [[], /needs --task, --older-than or --max-size/],
    [["--older-than", "30"], /an age with a unit/],
    [["--task", "b", "--task", "a"], /one task at a time/],
    [["--task", ""], /name of a task/],
  ])("refuses to prune with %j", async (filters, message) => {
    const folder = await filled({ a: [50] });
    const ended = await run(folder, ["store", "prune", ...filters]);
    expect(ended).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    expect(await counts(storeIn(folder))).toEqual({ a: 1 });
  });

  test.each(["list", "prune --task a"])("%s creates no store", async (command) => {
    const folder = project({ "empty.db": "" });
    const ended = await Promise.all(
      ["", " --store new/a.db", " --store empty.db"].map((place) =>
        run(folder, `store ${command}${place}`.split(" ")),
      ),
    );
    expect(ended.map(({ code }) => code)).toEqual([0, 2, 2]);
    expect(ended[1].stderr).toContain("there is no store at new/a.db");
    expect([".millrace", "new"].filter((name) => existsSync(join(folder, name)))).toEqual([]);
    expect(readFileSync(join(folder, "empty.db"), "utf8")).toBe("");
  });

  test.each(["store", "store list", "store prune"])("%s --help has examples", async (command) => {
    const { stdout } = await run(project(), [...command.split(" "), "--help"]);
    expect(stdout).toContain(`Examples:\n  millrace ${command}`);
  });
});

describeWith(redis, "millrace store, on Redis", (path) => {
  test("lists and prunes, adds no key, and shows no password", SLOW, async () => {
    const { url, stop } = await startRedis(path, { password: "hunter2" });
    const client = new Redis(url);
    onTestFinished(() => client.quit().then(stop));
    const on = (place, ...args) => run(project(), ["store", ...args, "--store", place]);

    const empty = await Promise.all([on(url, "list"), on(url, "prune", "--task", "a")]);
    expect(empty.map(({ code }) => code)).toEqual([0, 0]);
    expect(await client.dbsize()).toBe(0);

    await fill(redisStore(url), { a: [0, 40] });
    const pruned = await on(url, "prune", "--older-than", "2w");
    const listed = await on(url, "list");
    const refused = await on(url.replace("hunter2", "hunter3"), "list");
    expect(pruned.stdout).toBe("Removed 1 result (1 kB).\n");
    expect(listed.stdout).toMatch(/^a +v1 +1 +1 kB/m);
    expect(refused.code).toBe(1);
    expect(JSON.stringify([empty, pruned, listed, refused])).not.toContain("hunter");
  });
});

test("ages are read in their units", () => {
  expect(["0", "250ms", "90s", "45m", "1.5h", "30d", "2w"].map(parseAge)).toEqual([
    0,
    250,
    90_000,
    2_700_000,
    5_400_000,
    30 * DAY,
    14 * DAY,
  ]);
  for (const text of ["", "d", "-1d", "1M", "1d2h"]) expect(() => parseAge(text)).toThrow(/age/);
});

test("sizes are read and shown in their units", () => {
  expect(["12", "12B", "1.1 kB", "500mb", "2GiB"].map(parseSize)).toEqual([
    12,
    12,
    1100,
    5e8,
    2 ** 31,
  ]);
  for (const text of ["", "MB", "-1", "1,5GB", "1iB"])
    expect(() => parseSize(text)).toThrow(/size/);
  expect([0, 999, 1234, 999_999].map(sizeText)).toEqual(["0 B", "999 B", "1.23 kB", "1 MB"]);
});
