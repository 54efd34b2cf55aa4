import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { describeWith, nodes } from "../../../.config/needs.ts";
import { IMPORT } from "./support/modules.ts";
import { BIN, project, startNode } from "./support/run.ts";

const TSX = createRequire(import.meta.url).resolve("tsx/cli");
const UNTYPED = { "package.json": "{}" };

/** The task gives 42 only with the aliases and class fields of `app/tsconfig.json`. */
const APP = {
  "tsconfig.json": '{ "compilerOptions": { "target": "esnext" } }',
  "app/tsconfig.json": `{ "compilerOptions": {
    "useDefineForClassFields": false, "paths": { "@lib/*": ["./lib/*"] } } }`,
  "app/lib/model.ts": `class Base { constructor() { Object.assign(this, { rate: 21 }); } }
    export class Model extends Base { rate: number; }`,
  "app/src/tune.ts": `${IMPORT} import { Model } from "@lib/model";
    const leak = process.env.TSX_TSCONFIG_PATH?.length ?? 0;
    export const f = task("f", ({ x }) => x * new Model().rate + leak);
    export default { task: f, axes: { x: [2] } };`,
};

const USES_ANSWER = `${IMPORT} import { answer } from "./answer.ts";
  export default { task: task("f", () => answer), axes: { x: [1] } };`;

for (const name of ["Node 20", "Node 24"]) {
  describeWith(nodes[name], name, (node) => {
    async function sweep(files, file, env = {}) {
      const args = [BIN, "sweep", file, "--no-cache"];
      const { code, stdout, stderr } = await startNode(node, project(files), args, env).ended;
      expect(code, stderr).toBe(0);
      expect(stdout).toMatch(/\b42\b/);
      return stderr;
    }

    describe("the nearest tsconfig.json", () => {
      test("applies to the command", () => sweep(APP, "app/src/tune.ts"));

      test("applies without a type", () => sweep({ ...APP, ...UNTYPED }, "app/src/tune.ts"));

      test("applies under JavaScript", () =>
        sweep({ ...APP, "app/s.js": 'export { default } from "./src/tune.ts";' }, "app/s.js"));

      test.for([[], [TSX]].map((loader) => ({ loader })))(
        "applies to threads() with the loader $loader",
        async ({ loader }) => {
          const cwd = project({
            ...APP,
            "app/tasks.js": `${IMPORT} export const g = task("g", (x) => globalThis.f({ x }));`,
            "app/entry.ts": `import { f } from "./src/tune"; globalThis.f = f;
              export { g } from "./tasks.js";`,
            "main.js": `import { threads } from "@millrace/parallel"; import { g } from "./app/tasks.js";
              console.log(String(await threads("app/entry.ts").run(g, [2])));`,
          });
          const { stdout, stderr } = await startNode(node, cwd, [...loader, "main.js"]).ended;
          expect(stdout, stderr).toBe("42\n");
        },
      );

      const aliased = {
        "tsconfig.json": '{ "compilerOptions": { "paths": { "answer": ["./answer.ts"] } } }',
        "answer.ts": "export const answer = 42;",
        "app/s.ts": USES_ANSWER.replace("./answer.ts", "answer"),
      };

      test("gives way to TSX_TSCONFIG_PATH", () =>
        sweep({ ...aliased, "app/tsconfig.json": "{}" }, "app/s.ts", {
          TSX_TSCONFIG_PATH: "tsconfig.json",
        }));

      test("is ignored with a warning if it cannot be read", async () => {
        const files = { ...aliased, "app/tsconfig.json": '{ "extends": "./gone.json" }' };
        expect(await sweep(files, "app/s.ts")).toMatch(/app.tsconfig.json cannot be read/);
      });
    });

    test.for([
      ["an import of a type", 'import { T } from "./t.ts"; export const answer: T = 42;'],
      ["an enum", "enum E { A = 42 } export const answer = E.A;"],
      ["a namespace", "namespace N { export const a = 42; } export const answer = N.a;"],
      ["a decorator", "const d = () => {}; @d class A {} export const answer = 42;"],
      ["a JSON import", 'import data from "./d.json"; export const answer = data.answer;'],
      [
        "an import of a type, without a package type",
        'import { T } from "./t.ts"; export const answer: T = 42;',
        UNTYPED,
      ],
      ["__dirname, without a package type", "export const answer = __dirname && 42;", UNTYPED],
    ])("JavaScript loads TypeScript that has %s", async ([, source, more]) => {
      const files = { "t.ts": "export type T = number;", "d.json": '{ "answer": 42 }', ...more };
      await sweep({ ...files, "answer.ts": source, "s.js": USES_ANSWER }, "s.js");
    });
  });
}
