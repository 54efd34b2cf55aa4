import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { describeWith, nodes } from "../../../.config/needs.ts";
import { createProject, IMPORTS, SIX } from "./project.ts";

const REGISTER = "--import=@millrace/compiler/register";
const REQUIRES =
  'const { pipe } = require("@millrace/core"); const { map, sum } = require("@millrace/iter");';

/** Prints its result, whether it was compiled, and where an error in a callback is thrown. */
const program = (head, type = "") => `${head}
const total = ()${type} => ${SIX};
try {
  pipe([1], map(() => { throw new Error(); }), sum());
} catch (error) {
  console.log(total(), /map_sum/.test(String(total)), /[\\w.]+:\\d+:\\d+/.exec(error.stack)[0]);
}`;

const FILES = {
  "a.mjs": program(IMPORTS),
  "a.cjs": program(REQUIRES),
  "a.mts": program(IMPORTS, ": number"),
  "a.cts": program(REQUIRES, ": number"),
  "a.ts": program(IMPORTS, ": number"),
};

const importing = (...names) => names.map((name) => `await import("./${name}");`).join("");
const printed = (...names) => names.map((name) => `6 true ${name}:4:31\n`).join("");

for (const [name, runtime] of Object.entries(nodes)) {
  describeWith(runtime, `register on ${name}`, (node) => {
    async function run(main, ...flags) {
      const cwd = createProject({
        ...FILES,
        "main.mjs": main,
        "thread.mjs": importing("a.mjs", "a.cjs"),
      });
      const args = ["--enable-source-maps", ...flags, "main.mjs"];
      return (await promisify(execFile)(node, args, { cwd })).stdout;
    }

    test.each([REGISTER, "--require=@millrace/compiler/register"])(
      "%s compiles both kinds of module",
      async (flag) => {
        expect(await run(importing("a.mjs", "a.cjs"), flag)).toBe(printed("a.mjs", "a.cjs"));
      },
    );

    test("a cycle of imports can call sites before their module has run", async () => {
      const cwd = createProject({
        "main.mjs": `import "./early.mjs";
          import { flow, pipe } from "@millrace/core";
          import { map, sum } from "@millrace/iter";
          export function results() {
            const magnitudes = pipe([-1, -2], map(Math.abs));
            return [...magnitudes, pipe([1, 2], sum()), flow(map(Math.abs), sum())([-4])];
          }`,
        "early.mjs": `import "@millrace/core";
          import "@millrace/iter";
          import { results } from "./main.mjs";
          console.log(results().join(), /map_sum/.test(String(results)));`,
      });
      const { stdout } = await promisify(execFile)(node, [REGISTER, "main.mjs"], { cwd });
      expect(stdout).toBe("1,2,3,4 true\n");
    });

    test("compiles in a thread", async () => {
      const main = 'import { Worker } from "node:worker_threads"; new Worker("./thread.mjs");';
      expect(await run(main, REGISTER)).toBe(printed("a.mjs", "a.cjs"));
    });

    test.each([
      ["--import=tsx", REGISTER],
      [REGISTER, "--import=tsx"],
    ])("works as %s %s", async (...flags) => {
      const names = Object.keys(FILES);
      expect(await run(importing(...names), ...flags)).toBe(printed(...names));
    });

    if (name !== "Node 20") {
      test("compiles TypeScript whose types Node strips", async () => {
        const names = ["a.mts", "a.cts", "a.ts"];
        expect(await run(importing(...names), REGISTER)).toBe(printed(...names));
      });
    }
  });
}
