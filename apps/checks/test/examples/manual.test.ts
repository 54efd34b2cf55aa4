// To run one page: npm run vitest -- manual.test -t docs/recipes.md
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { startRedis } from "../../../../.config/redis-server.ts";
import { ROOT } from "../../src/examples/example.ts";
import { excerptProblems } from "../../src/examples/excerpt.ts";
import { examplesInPage, pages } from "../../src/examples/markdown.ts";
import { createProject } from "../../src/examples/project.ts";
import { needsRedis, runProblems } from "../../src/examples/run.ts";
import { typeChecker } from "../../src/examples/types.ts";

const LIMIT = 300_000;
const manual = new Map(
  pages().map((page) => [page, examplesInPage(page, readFileSync(join(ROOT, page), "utf8"))]),
);

let project: string;
let typeProblems: ReturnType<typeof typeChecker>;
beforeAll(() => {
  project = createProject();
  typeProblems = typeChecker(project, [...manual.values()]);
}, LIMIT);
afterAll(() => rmSync(project, { recursive: true }));

const none = (problems) => expect(problems.length, `\n${problems.join("\n")}\n`).toBe(0);

for (const [page, examples] of manual) {
  const ofKind = (...kinds) => examples.filter(({ kind }) => kinds.includes(kind));
  const runnable = ofKind("code", "command");

  if (ofKind("excerpt").length > 0) {
    test(`${page} quotes the source`, () => none(ofKind("excerpt").flatMap(excerptProblems)));
  }
  if (ofKind("code").length > 0) {
    test(`${page} type-checks`, () => none(ofKind("code").flatMap(typeProblems)));
  }
  if (needsRedis(runnable)) {
    describeWith(redis, page, (path) => {
      test("does what it states", { timeout: LIMIT }, async ({ onTestFinished }) => {
        const server = await startRedis(path);
        onTestFinished(() => server.stop());
        none(await runProblems(project, runnable, server.url));
      });
    });
  } else if (runnable.length > 0) {
    test(`${page} does what it states`, { timeout: LIMIT }, async () => {
      none(await runProblems(project, runnable));
    });
  }
}
