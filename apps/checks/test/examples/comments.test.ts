// To run one package: npm run vitest -- comments.test -t packages/iter
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, test } from "vitest";
import { examplesInSource, sourcesOf } from "../../src/examples/comments.ts";
import { nameIn, problem, ROOT } from "../../src/examples/example.ts";
import { inOneProcess, needsRedis } from "../../src/examples/run.ts";
import { entryPoints, importer } from "../../src/examples/scope.ts";
import { typeChecker } from "../../src/examples/types.ts";
import { expectNone, project, testRunning, timeout } from "./support.ts";

const withImports = importer();
const read = (path) => examplesInSource(path, readFileSync(join(ROOT, path), "utf8"));
const packages = new Map(
  entryPoints().map(({ home }) => [
    home,
    sourcesOf(home).map((path) => read(path).map(withImports)),
  ]),
);

let typeProblems: ReturnType<typeof typeChecker>;
beforeAll(() => {
  typeProblems = typeChecker(project, [...packages.values()].flat());
}, timeout);

const runsAlone = (examples) => needsRedis(examples) || examples.some(({ text }) => nameIn(text));

for (const [home, files] of packages) {
  test(`${home} type-checks`, () => expectNone(files.flat().flatMap(typeProblems)));

  test(`${home} states a result in each example`, () => {
    const silent = files
      .flat()
      .filter(({ text }) => !nameIn(text) && !/\/\/ (=>|throws|prints) /.test(text));
    expectNone(silent.map((example) => problem(example, "states no result")));
  });

  testRunning(home, inOneProcess(home, files.filter((file) => !runsAlone(file)).flat()));
  for (const file of files.filter(runsAlone)) testRunning(file[0].source, file);
}
