import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runExample } from "./run-example.ts";

const folder = mkdtempSync(join(tmpdir(), "millrace-examples-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("the log summary totals a file, and passes over lines that are not hits", () => {
  const hit = (address, path, bytes) => `${address} - - [x] "GET ${path} HTTP/1.1" 200 ${bytes}`;
  const lines = [hit("1.2.3.4", "/a", 5), "", hit("9.9.0.1", "/b", "-"), hit("9.9.7.7", "/c", 30)];
  writeFileSync(join(folder, "access.log"), lines.join("\r\n"));
  expect(runExample("log-summary", folder, ["access.log"]).stdout).toBe(
    "3 hits, 35 bytes\nLargest: /c, /a, /b\n9.9.0.0/16: 2\n1.2.0.0/16: 1\n",
  );
}, 60_000);

test("the image filter marks both sides of the disc's edge", () => {
  const rows = runExample("image-filter", folder).stdout.trimEnd().split("\n");
  expect(rows).toHaveLength(12);
  expect(rows[5]).toBe(`......##${"o".repeat(16)}##......`);
  expect(rows).toEqual(rows.toReversed());
}, 60_000);

test("the simulation agrees with the formula for the gambler's ruin, and is then cached", () => {
  const { stdout } = runExample("monte-carlo", folder);
  const rows = [...stdout.matchAll(/chance (.+), (.+) coins: ruined (.+)/g)];
  expect(rows).toHaveLength(9);
  for (const [, chance, coins, ruined] of rows) {
    const odds = (1 - chance) / chance;
    const exact = odds === 1 ? 1 - coins / 20 : (odds ** coins - odds ** 20) / (1 - odds ** 20);
    expect(Number(ruined)).toBeCloseTo(exact, 2);
  }
  expect(runExample("monte-carlo", folder).stdout).toBe(
    stdout.replace("360 batches computed, 0 cached", "0 batches computed, 360 cached"),
  );
}, 60_000);
