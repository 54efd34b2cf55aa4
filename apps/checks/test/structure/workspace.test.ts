import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { badImports, unused, unusedInProduct } from "../../src/structure/faults.ts";
import { root } from "../../src/structure/workspace.ts";

test("every import keeps to the layout, and there is no cycle", async () => {
  expect(await badImports(root)).toEqual([]);
});

test("every file, export and dependency is used", async () => {
  expect(await unused(root)).toEqual([]);
});

test("a package declares what it loads, and holds nothing that only tests use", async () => {
  expect(await unusedInProduct(root)).toEqual([]);
});

// turbo passes over a package that lacks the script, and says nothing.
test("every package and app has a test script", () => {
  const untested = ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => !JSON.parse(readFileSync(join(folder, "package.json"))).scripts.test);
  expect(untested).toEqual([]);
});
