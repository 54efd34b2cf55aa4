import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { describeWith, nodes, redis } from "../../../../.config/needs.ts";
import { startRedis } from "../../../../.config/redis-server.ts";
import { answersOf, run, useProject } from "./support.ts";

const COMMAND = "node_modules/@millrace/cli/bin/millrace.js";

const SWEPT = {
  isOnThread: true,
  values: [
    [null, null],
    [0, 1],
    [1, 2],
  ],
  failures: ["x is negative", "x is negative"],
  title: "Loss",
};

const esm = useProject("node", { type: "module" });
const projects = [
  ['with "type": "module"', esm],
  ['without "type": "module"', useProject("node", {})],
];

for (const [name, program] of Object.entries(nodes)) {
  describeWith(program, `the other five packages on ${name}`, (node) => {
    describe.each(projects)("%s", (_kind, project) => {
      test("threads run a TypeScript module for a caller under tsx", async () => {
        expect(await answersOf(project, node, "--import=tsx", "threads.ts")).toEqual(SWEPT);
      });

      if (name !== "Node 20") {
        test("and for a caller whose types Node strips", async () => {
          expect(await answersOf(project, node, "threads.ts")).toEqual(SWEPT);
        });
      }

      test("the command sweeps a TypeScript module, and then finds it stored", async () => {
        const sweep = [COMMAND, "sweep", "tasks.ts", "--threads=1", `--store=${name}.db`];
        const first = await run(project, node, ...sweep);
        expect(first.stdout).toContain("6 cells: 6 computed, 0 cached, 0 failed");
        expect(first.stderr).not.toMatch(/warning/i);

        const second = await run(project, node, ...sweep, `--out=${name}.csv`);
        expect(second.stdout).toContain("6 cells: 0 computed, 6 cached, 0 failed");
        const rows = readFileSync(join(project, `${name}.csv`), "utf8").split(/\s+/);
        expect(rows.join(" ")).toBe("x,y,value 1,0,1 1,1,2 2,0,0 2,1,1 3,0,1 3,1,2 ");
      });
    });

    for (const [readerName, readerProgram] of Object.entries(nodes)) {
      if (readerName === name) continue;
      describeWith(readerProgram, `a SQLite file from ${name} on ${readerName}`, (reader) => {
        test("hits, with equal keys, seeds and values", async () => {
          const args = ["sqlite.mjs", `${name} to ${readerName}.db`];
          const written = await answersOf(esm, node, ...args);
          expect(written).toMatchObject({ computed: 6, cached: 0 });
          const read = await answersOf(esm, reader, ...args);
          expect(read).toEqual({ ...written, computed: 0, cached: 6 });
        });
      });
    }

    describeWith(redis, `Redis from ${name}`, (path) => {
      test("a sweep runs on a queue, and then computes only its new cells", async () => {
        const server = await startRedis(path);
        onTestFinished(server.stop);
        expect(await answersOf(esm, node, "redis.mjs", server.url)).toEqual({
          values: [
            [3, 4],
            [6, 8],
            [15, 20],
          ],
          computed: 2,
          cached: 4,
        });
      });
    });
  });
}
