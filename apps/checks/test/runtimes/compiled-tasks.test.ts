// A task whose body is a compiled pipeline: on threads, on a queue and in a store.
import { randomUUID } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { describeWith, nodes, redis } from "../../../../.config/needs.ts";
import { startRedis } from "../../../../.config/redis-server.ts";
import { addBundlers } from "../../src/runtimes/project.ts";
import { answersOf, run, useProject } from "./support.ts";

const REGISTER = "--import=@millrace/compiler/register";
const values = [4, 16];

const project = useProject("compiled");
beforeAll(() => addBundlers(project));

const newStore = () => `${randomUUID()}.db`;

/** Changes one of the project's files until the test ends. */
function edit(file, change) {
  const path = join(project, file);
  const text = readFileSync(path, "utf8");
  onTestFinished(() => writeFileSync(path, text));
  expect(change(text)).not.toBe(text);
  writeFileSync(path, change(text));
}

for (const [name, program] of Object.entries(nodes)) {
  describeWith(program, `a task compiled by register on ${name}`, (node) => {
    test("runs on compiled threads, and is then found in the store", async () => {
      const args = [REGISTER, "sweep.js", newStore(), "tasks.js"];
      const compiled = { caller: true, thread: true };
      expect(await answersOf(project, node, ...args)).toEqual({ values, computed: 2, compiled });
      expect(await answersOf(project, node, ...args)).toEqual({ values, computed: 0, compiled });
    });

    test("runs on threads that are not compiled", async () => {
      const result = await answersOf(project, node, "register-caller.js", newStore(), "tasks.js");
      expect(result).toEqual({ values, computed: 2, compiled: { caller: true, thread: false } });
    });

    describeWith(redis, "in TypeScript", (path) => {
      test("runs on a queue whose worker has the same flags", async () => {
        const server = await startRedis(path);
        onTestFinished(server.stop);
        const args = [REGISTER, "--import=tsx", "queue.js", server.url];
        expect(await answersOf(project, node, ...args)).toEqual({ value: 14, compiled: true });
      });
    });
  });
}

test("a bundled task runs on threads, and is found in the store after another build", async () => {
  const args = ["out/sweep.js", newStore(), "out/tasks.js"];
  for (const computed of [2, 0]) {
    await run(project, process.execPath, "esbuild.js");
    const result = await answersOf(project, process.execPath, ...args);
    expect(result).toEqual({ values, computed, compiled: { caller: true, thread: true } });
  }
});

describe("a stored result", () => {
  const store = newStore();
  const sweep = () => answersOf(project, process.execPath, REGISTER, "sweep.js", store);
  beforeAll(sweep, 60_000);

  test.each([
    ["an operator", /\bfilter\b/g, "reject", [1, 25]],
    ["the terminal", /\bmax\b/g, "min", [0, 0]],
    ["a callback", "x * x", "x * 3", [6, 12]],
    ["a count", "take(3)", "take(4)", [4, 36]],
    ["the source", "range(n)", "range(1, n)", [4, 36]],
  ])("is not used after an edit of %s", async (_part, from, to, edited) => {
    edit("tasks.js", (text) => text.replace(from, to));
    expect(await sweep()).toEqual({ values: edited, computed: 2, compiled: { caller: true } });
  });

  test("is used after another pipeline is added above the task", async () => {
    const added =
      "export const other = (xs) => pipe(xs, filter(Boolean), map(Number), take(3), max());";
    edit("tasks.js", (text) => text.replace("function ", `${added}\n$&`));
    expect(await sweep()).toEqual({ values, computed: 0, compiled: { caller: true } });
  });
});

describe("beside an iter that it does not fit", () => {
  const failure = (...args) => run(project, process.execPath, ...args).catch((error) => error);

  test("the compiler says what to install", async () => {
    // As after a real install, the compiler has an iter of its own. The first release had no `extend`.
    const scope = join(project, "node_modules/@millrace");
    const own = join(scope, "compiler/node_modules/@millrace/iter");
    cpSync(join(scope, "iter"), own, { recursive: true });
    edit("node_modules/@millrace/iter/package.json", (text) =>
      text.replace('"./extend"', '"./none"'),
    );
    const { stderr } = await failure("esbuild.js");
    expect(stderr).toContain("Install the same version of @millrace/iter as of @millrace/compiler");
  });

  test("compiled code says how to build it again", async () => {
    await run(project, process.execPath, "esbuild.js");
    const chunk = readdirSync(join(project, "out")).find((name) => name.startsWith("chunk-"));
    edit(`out/${chunk}`, (text) => text.replace(/(checkFormat\w*)\(\d+\)/g, "$1(0)"));
    const { stderr } = await failure(
      "--eval",
      'import("./out/tasks.js").then((tasks) => tasks.square({ n: 3 }))',
    );
    expect(stderr).toContain("got 0. Build with the same version of @millrace/compiler");
  });
});
