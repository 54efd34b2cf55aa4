import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const TSX = createRequire(import.meta.url).resolve("tsx/cli");
const TASK = 'import { task } from "@millrace/task";';
const POOL = 'import { threads } from "@millrace/parallel";';

/** Runs Node in a new project that has the built packages. It must exit by itself. */
function runProject(files: Record<string, string>, ...args: string[]): string {
  const cwd = mkdtempSync(join(tmpdir(), "millrace é "));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "node_modules"));
  const packages = fileURLToPath(new URL("../..", import.meta.url));
  symlinkSync(packages, join(cwd, "node_modules/@millrace"), "junction");
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const ran = spawnSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 30_000 });
  expect(ran.status, ran.stderr).toBe(0);
  return ran.stdout.trim();
}

test.each(["{}", '{"type":"module"}'])("TypeScript under tsx, in a package %s", (manifest) => {
  const files = {
    "package.json": manifest,
    "helper.ts": "export const twice = (x: number): number => 2 * x;",
    "tasks.ts": `${TASK} import { twice } from "./helper";
      export const f = task("f", (x: number) => twice(x));`,
    "main.ts": `${POOL} import { f } from "./tasks"; threads("tasks.ts").run(f, [2]).then(console.log);`,
  };
  expect(runProject(files, TSX, "main.ts")).toBe("4");
});

test("from CommonJS, a busy pool keeps the process alive and an idle one does not", () => {
  const files = {
    "tasks.cjs": `module.exports = { f: require("@millrace/task").task("f", () =>
      new Promise((resolve) => setTimeout(resolve, 100, "done").unref())) };`,
    "main.cjs": `require("@millrace/parallel").threads("./tasks.cjs")
      .run(require("./tasks.cjs").f, []).then(console.log);`,
  };
  expect(runProject(files, "main.cjs")).toBe("done");
});

test("from --eval, and with what the task prints", () => {
  const files = {
    "t.mjs": `${TASK} export const f = task("f", () => { console.log(1); console.log(2); });`,
  };
  const main = `${POOL} import { f } from "./t.mjs"; await threads("t.mjs").run(f, []);`;
  expect(runProject(files, "--input-type=module", "--eval", main)).toBe("1\n2");
});

test.each([
  ["mjs", "tasks", "", "x + 1", []],
  ["mjs", "helper", "await pool.run(f, [0]).catch(() => {});", "2 * x", []],
  ["mts", "helper", "await pool.run(f, [0]).catch(() => {});", "2 * x", [TSX]],
  ["mts", "tasks", "", "x + 1", [TSX]],
])("a new thread refuses an edited %s %s", (ext, edited, before, text, runner) => {
  const files = {
    [`helper.${ext}`]: "export const twice = (x) => 2 * x;",
    [`tasks.${ext}`]: `${TASK} import { twice } from "./helper.${ext}";
      export const f = task("f", (x) => x ? twice(x + 1) : process.exit());`,
    "main.mjs": `${POOL} import fs from "node:fs"; import { f } from "./tasks.${ext}";
      const pool = threads("tasks.${ext}", { size: 1 }); ${before}
      const file = "${edited}.${ext}";
      fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("${text}", "9 + x"));
      console.log(await pool.run(f, [1]).catch(String));`,
  };
  expect(runProject(files, ...runner, "main.mjs")).toMatch(
    /other code.*edited.*source #.*source #/,
  );
});

// From Node 24 on, this loop aborts the whole process even in a bare Worker.
const survivesFullHeap = Number.parseInt(process.versions.node, 10) < 24;

test.runIf(survivesFullHeap)("running out of memory fails that call alone", () => {
  const files = {
    "t.mjs": `${TASK} export const f = task("f", (grows) => {
      for (const all = []; grows; ) all.push(Array(1000).fill(0.5));
      return "fine"; });`,
    "main.mjs": `${POOL} import { f } from "./t.mjs"; const pool = threads("t.mjs", { size: 1 });
      console.log(await pool.run(f, [true]).catch((e) => e.code), await pool.run(f, [false]));`,
  };
  const printed = runProject(files, "--max-old-space-size=64", "main.mjs");
  expect(printed).toBe("ERR_WORKER_OUT_OF_MEMORY fine");
});

test.each([
  ["t.mjs", "\n\nconst = 1;", /t\.mjs:3/],
  ["t.mjs", 'import "./bad.mjs";', /bad\.mjs:2/],
  ["t.ts", "\n\nconst x: = 1;", /t\.ts:3/],
  ["t.ts", 'type A = 1;\n\nthrow new Error("no");', /t\.ts:3/],
  ["t.mjs", "process.exit(2);", /ended as it loaded/],
  ["other.mjs", "", /Cannot find module.*t\.mjs/],
  [
    "t.mjs",
    `${TASK} ${POOL} await threads(import.meta.url).run(task("f", () => 1), []);`,
    /opens a pool as it loads/,
  ],
])("says why %s does not load: %j", (name, text, expected) => {
  const files = {
    [name]: text,
    "bad.mjs": "\nlet let;",
    "main.mjs": `${TASK} ${POOL} const pool = threads("${name.replace("other", "t")}");
      await pool.run(task("f", () => 1), []).catch((error) => console.log(error.stack));`,
  };
  expect(runProject(files, "main.mjs")).toMatch(expected);
});

test("a thread sees the program's arguments and environment, but is not the program", () => {
  const files = {
    "tasks.mjs": `${TASK} const factor = Number(process.argv[2]);
      export const f = task("f", (x) => {
        process.env.OWN ??= String(x);
        const { A = "-", B = "-", OWN } = process.env;
        return [x * factor, process.argv[1].endsWith("main.mjs"), A, B, OWN].join();
      });`,
    "main.mjs": `${POOL} import { f } from "./tasks.mjs";
      const pool = threads("tasks.mjs", { size: 1 });
      process.env.A = "a";
      console.log(await pool.run(f, [2]));
      delete process.env.A;
      process.env.B = "b";
      console.log(await pool.run(f, [3]), process.env.OWN);`,
  };
  expect(runProject(files, "main.mjs", "10")).toBe("20,false,a,-,2\n30,false,-,b,2 undefined");
});
