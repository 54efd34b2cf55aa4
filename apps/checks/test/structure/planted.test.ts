// A check that finds nothing may be looking nowhere, so each must find a fault planted for it.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { copyWorkspace } from "../../src/structure/copy.ts";
import { badImports, unused, unusedInProduct } from "../../src/structure/faults.ts";

/** The kind of fault, the file, what is added to it, and what the fault's line must end with. */
const PLANTED = [
  [
    "layers",
    "packages/core/src/index.ts",
    'import "../../iter/src/index.ts";',
    "iter/src/index.ts",
  ],
  [
    "layers",
    "packages/store/src/index.ts",
    'import type {} from "@millrace/matrix";',
    "matrix/dist/index.js",
  ],
  ["portable", "packages/iter/src/index.ts", 'import "node:fs";', "fs"],
  [
    "portable",
    "packages/iter/src/async/index.ts",
    'import "@millrace/internal/files";',
    "files/index.ts",
  ],
  ["portable", "packages/internal/src/checks/index.ts", 'import "node:os";', "os"],
  ["portable", "packages/matrix/src/index.ts", 'import("ndarray");', "ndarray.js"],
  [
    "by-name-only",
    "apps/demo/src/main.ts",
    'import "../../../packages/iter/src/seq.ts";',
    "seq.ts",
  ],
  ["resolves", "apps/demo/src/main.ts", 'import "@millrace/iter/src/seq.ts";', "seq.ts"],
  ["apps-are-users", "apps/bench/src/main.ts", 'import "@millrace/core/extend";', "extend.js"],
  ["no-cycle", "packages/memo/src/lazy/once.ts", 'import "../index.ts";', ".ts"],
  [
    "no-cycle",
    "packages/matrix/src/select/span.ts",
    'import type { Matrix } from "../matrix/interface.ts";',
    ".ts",
  ],
  ["files", "packages/task/src/orphan.ts", "export {};", "orphan.ts"],
  ["exports", "packages/task/src/keys/sha256.ts", "export const spare = 1;", "spare"],
  ["types", "packages/cli/src/exit.ts", "export type Spare = 1;", "Spare"],
  ["unlisted", "packages/sweep/src/index.ts", 'import "piscina";', "piscina"],
];

let folder: string;
let faults: string[];

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "millrace-planted-"));
  copyWorkspace(folder);
  for (const [, file, line] of PLANTED) appendFileSync(join(folder, file), `${line}\n`);

  const path = join(folder, "packages/task/package.json");
  const manifest = JSON.parse(readFileSync(path, "utf8"));
  manifest.dependencies.commander = "*";
  writeFileSync(path, JSON.stringify(manifest));

  const checks = [badImports, unused, unusedInProduct];
  faults = (await Promise.all(checks.map((check) => check(folder)))).flat();
}, 120_000);

afterAll(() => rmSync(folder, { recursive: true }), 60_000);

test.each(PLANTED)("%s: %s with %s", (kind, file, _line, end) => {
  const found = faults.filter((fault) => fault.startsWith(`${kind}: `) && fault.includes(file));
  expect(
    found.some((fault) => fault.endsWith(end)),
    faults.join("\n"),
  ).toBe(true);
});

test("dependencies: one that nothing imports", () => {
  expect(faults).toContain("dependencies: packages/task/package.json → commander");
});
