import { describe, expect, test } from "vitest";
import { BOWL, IMPORT, sweepOf } from "./support/modules.ts";
import { project, run } from "./support/run.ts";

const UNTYPED = { "package.json": "{}" };

const RECIPE = `${IMPORT}
import { defineSweep } from "@millrace/cli";
import { partialNamed } from "@millrace/core";
enum Shift { By = 2 }
const loss = task("loss", ({ x, y }: { x: number; y: number }) => (x - Shift.By) ** 2 + y);
export default defineSweep({ task: partialNamed(loss, { y: 0 }), axes: { x: [1, 2, 3, 4, 5, 6] } });`;

const COMMON = `const { task } = require("@millrace/task");
module.exports = { task: task("loss", ({ x }) => x), axes: { x: [1, 2, 3, 4, 5, 6] } };`;

const sweepIn = (files) => run(project(files), ["sweep", Object.keys(files)[0], "--threads", "1"]);

describe("loads with no build step", () => {
  test.for([
    ["TypeScript with a recipe over a task that is not exported", { "s.ts": RECIPE }],
    ["TypeScript in a project without a type", { "s.ts": RECIPE, ...UNTYPED }],
    ["JavaScript in a project without a type", { "s.js": BOWL, ...UNTYPED }],
    ["CommonJS with its task written in place", { "s.cjs": COMMON }],
    [
      "JavaScript that reaches TypeScript through another file",
      {
        "s.js": 'export { default } from "./between.js";',
        "between.js": 'export { default } from "./typed.ts";',
        "typed.ts": RECIPE,
      },
    ],
    [
      "JavaScript that reaches TypeScript through CommonJS",
      { "s.js": `import "./c.cjs";${BOWL}`, "c.cjs": 'require("./typed");', "typed.ts": "" },
    ],
  ])("%s", async ([, files]) => {
    const { code, stdout, stderr } = await sweepIn(files);
    expect(stderr).toMatch(/^(\d\/6 .*\n)+$/);
    expect([code, stdout]).toEqual([0, expect.stringContaining("6 computed")]);
  });
});

describe("names the file and line, and none of our stack", () => {
  const thrower = sweepOf("if (x === 2) null.length; return x;");
  test.for([
    ["bad JavaScript", { "s.js": "\nconst a = (;" }, 2, /SyntaxError.*\n {2}at s.js:2\n/],
    [
      "bad syntax in an imported file",
      { "s.js": 'import "./a b/c.js";', "a b/c.js": "\n\nlet let;" },
      2,
      /at a b.c.js:3\n/,
    ],
    ["bad TypeScript", { "s.ts": "\nconst a = (;" }, 2, /Unexpected ";"\n {2}at s.ts:2:12\n/],
    [
      "a throw as it loads",
      { "s.ts": 'type A = 1;\n\nthrow new Error("no data");', ...UNTYPED },
      2,
      /no data\n {2}at s.ts:3:7\n {4}3 \| throw/,
    ],
    ["a missing file", { "s.js": '\nimport "./gone.js";' }, 2, /gone.js'\n {2}at s.js:2\n/],
    [
      "a package that a dependency lacks",
      { "s.js": 'import "dep";', "node_modules/dep/index.js": 'require("gone");' },
      2,
      /'gone'\n {2}at s.js\n$/,
    ],
    [
      "a throw in CommonJS under TypeScript",
      { "s.ts": 'import "./c.cjs";', "c.cjs": '\nthrow new Error("no data");' },
      2,
      /no data\n {2}at c.cjs:2/,
    ],
    ["a missing package", { "s.ts": '\nimport "gone";', ...UNTYPED }, 2, /'gone'\n {2}at s.ts:2\n/],
    ["no default export", { "s.js": "export const a = 1;" }, 2, /there is none\n {2}at s.js\n/],
    ["a wrong default export", { "s.js": "\nexport default 7;" }, 2, /got 7\n {2}at s.js:2\n/],
    [
      "a function that is not a task",
      { "s.js": "\nexport default { task: () => 1, axes: {} };" },
      2,
      /^error: the default export.s task is a plain function, which .*\n {2}at s.js:2\n/,
    ],
    ["a bad axis", { "s.js": sweepOf("", "{ x: 3 }") }, 2, /axis x must be.*\n {2}at s.js:5\n/],
    ["a throw in a cell", { "s.ts": thrower }, 1, /\{ x: 2, y: 0 \}: TypeError.*\n +at s.ts:3:/],
    [
      "a throw in every cell",
      { "s.js": sweepOf('throw new Error("never");') },
      1,
      /every cell failed.*never\n {2}at s.js:3:9\n/,
    ],
  ])("for %s", async ([, files, status, pattern]) => {
    const { code, stderr } = await sweepIn(files);
    expect(stderr).toMatch(pattern);
    expect(stderr).not.toMatch(/node:|node_modules|packages/);
    expect(code).toBe(status);
  });
});
