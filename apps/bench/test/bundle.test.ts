// These bundle the built packages, so they need a build first.
import * as iter from "@millrace/iter";
import { expect, test } from "vitest";
import { bundle } from "../src/harness/bundle.ts";
import { gzippedBytes } from "../src/meters/size.ts";

const PIPE = { "@millrace/core": ["pipe"] };
const SUM = { ...PIPE, "@millrace/iter": ["map", "filter", "sum"] };

/** The public names of iter that a bundle declares. A bundler numbers the names that clash. */
async function declaredIn(imports) {
  const { code } = await bundle(imports, { minify: false });
  const declares = (name) => new RegExp(`^(function\\*?|var) ${name}\\d*\\b`, "m").test(code);
  return Object.keys(iter).filter(declares).sort();
}

test("pipe alone bundles to 300 bytes or less", async () => {
  expect(gzippedBytes(await bundle(PIPE))).toBeLessThanOrEqual(300);
});

test("pipe, map, filter and sum bundle to 3,500 bytes or less", async () => {
  expect(gzippedBytes(await bundle(SUM))).toBeLessThanOrEqual(3500);
});

test("pipe, map, filter and sum bring no other operator with them", async () => {
  expect(await declaredIn(SUM)).toEqual(["filter", "map", "sum"]);
});

test("iter adds nothing to a bundle that uses none of its names", async () => {
  const { code } = await bundle({ "@millrace/iter": [] });
  expect(code.trim()).toBe("");
});
