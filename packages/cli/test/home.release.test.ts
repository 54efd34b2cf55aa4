import { existsSync, mkdirSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BOWL } from "./support/modules.ts";
import { project, run, startNode } from "./support/run.ts";

function begin(files = {}) {
  const cwd = project({ "home/s.js": BOWL, ...files });
  const env = { HOME: join(cwd, "home"), USERPROFILE: join(cwd, "home") };
  return { cwd, env, millrace: (line: string) => run(cwd, line.split(" "), env) };
}

test("~ is the home folder in every path of the command", async () => {
  const { cwd, env, millrace } = begin();
  await millrace("sweep ~/s.js --store=~/r.db --out=~/o.csv --report=~/r.html");
  expect(readdirSync(env.HOME)).toEqual(["o.csv", "r.db", "r.html", "s.js"]);
  expect((await millrace("store list --store=~/r.db")).stdout).toContain("loss");
  expect((await millrace("store prune --store=~/r.db --max-size 0")).stdout).toContain("Removed 6");
  expect((await millrace("worker ~/s.js --queue nonsense")).stderr).toMatch(/^error: --queue/);
  expect(existsSync(join(cwd, "~"))).toBe(false);
});

test("~ is the home folder for sqliteStore and threads, but a store under ./~ still opens", async () => {
  const { cwd, env } = begin({
    "main.js": `import { threads } from "@millrace/parallel";
      import { sqliteStore } from "@millrace/store";
      import { sweep } from "@millrace/sweep";
      import { loss } from "./home/s.js";
      const store = sqliteStore("~/r.db");
      console.log(String((await store.list()).length));
      await sweep(loss, { x: [1], y: [1] }, { store, executor: threads("~/s.js") });
      await store.close();`,
  });
  const tasksStored = async () =>
    (await startNode(process.execPath, cwd, ["main.js"], env).ended).stdout;
  expect(await tasksStored()).toBe("0\n");
  mkdirSync(join(cwd, "~"));
  renameSync(join(env.HOME, "r.db"), join(cwd, "~/r.db"));
  expect(await tasksStored()).toBe("1\n");
  expect(readdirSync(env.HOME)).toEqual(["s.js"]);
});
