// To run one page: npm run vitest -- manual.test -t docs/recipes.md
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, test } from "vitest";
import { ROOT } from "../../src/examples/example.ts";
import { excerptProblems } from "../../src/examples/excerpt.ts";
import { examplesInPage, pages } from "../../src/examples/markdown.ts";
import { typeChecker } from "../../src/examples/types.ts";
import { expectNone, project, testRunning, timeout } from "./support.ts";

const manual = new Map(
  pages().map((page) => [page, examplesInPage(page, readFileSync(join(ROOT, page), "utf8"))]),
);

let typeProblems: ReturnType<typeof typeChecker>;
beforeAll(() => {
  typeProblems = typeChecker(project, [...manual.values()]);
}, timeout);

for (const [page, examples] of manual) {
  const excerpts = examples.filter(({ kind }) => kind === "excerpt");
  const code = examples.filter(({ kind }) => kind === "code");
  const runnable = examples.filter(({ kind }) => kind !== "excerpt");
  if (excerpts.length > 0) {
    test(`${page} quotes the source`, () => expectNone(excerpts.flatMap(excerptProblems)));
  }
  if (code.length > 0) test(`${page} type-checks`, () => expectNone(code.flatMap(typeProblems)));
  if (runnable.length > 0) testRunning(page, runnable);
}
