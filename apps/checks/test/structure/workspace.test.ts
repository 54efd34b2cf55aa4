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
