// Tasks that wait in a native call, where a thread cannot be stopped. Each would outlast its test.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeWith, nodes } from "../../../.config/needs.ts";
import { IMPORT } from "./support/modules.ts";
import { BIN, project, startNode } from "./support/run.ts";

const TASKS = `${IMPORT}
import { execFileSync, spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
export const wait = task("wait", ({ on }) => {
  if (on === "child") execFileSync("sh", ["-c", "sleep 600 & echo $! > child.pid; wait"]);
  if (on === "pipe") { writeFileSync("pipe.pid", "0\\n"); readFileSync("pipe"); }
  if (on === "nothing") return 1;
  const server = spawn("sleep", ["600"], { stdio: "ignore" });
  writeFileSync("server.pid", server.pid + "\\n");
  return new Promise(() => {});
});
export default { task: wait, axes: { on: ["nothing", process.env.ON] } };`;

const PROGRAM = `import { existsSync } from "node:fs";
import { threads } from "@millrace/parallel";
import { wait } from "./s.js";
const pool = threads("s.js", { size: 1 });
const on = process.env.ON;
const begun = async () => {
  while (!existsSync(on + ".pid")) await new Promise((resolve) => setTimeout(resolve, 100));
};
const call = (options) => pool.run(wait, [{ on }], options).catch((error) => console.log(error.name));
`;

function isRunning(pid: number) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

for (const name of process.platform === "linux" ? ["Node 20", "Node 24"] : []) {
  describeWith(nodes[name], name, (node) => {
    function begin(on: string, args: string[], main = "") {
      const cwd = project({ "s.js": TASKS, "main.js": PROGRAM + main });
      execFileSync("mkfifo", [join(cwd, "pipe")]);
      const file = join(cwd, `${on}.pid`);
      const pid = () => Number(readFileSync(file, "utf8"));
      onTestFinished(() => {
        if (existsSync(file) && isRunning(pid())) process.kill(pid());
      });
      const begun = () => vi.waitUntil(() => existsSync(file), 20_000);
      return { cwd, pid, begun, ...startNode(node, cwd, args, { ON: on }) };
    }

    const SWEEP = [BIN, "sweep", "s.js", "--threads", "1", "--out", "out.json"];

    test.for(["child", "pipe"])("--timeout ends a sweep that waits on a %s", async (on) => {
      const { cwd, ended, pid } = begin(on, [...SWEEP, "--timeout", "300ms"]);
      expect((await ended).code).toBe(1);
      expect(JSON.parse(readFileSync(join(cwd, "out.json"), "utf8"))).toMatchObject([
        { value: 1 },
        { error: expect.stringContaining("300") },
      ]);
      expect(isRunning(pid())).toBe(false);
    });

    test.for([
      ["SIGTERM", "child", 143],
      ["SIGINT", "pipe", 130],
    ])("%s ends a sweep that waits on a %s", async ([signal, on, status]) => {
      const { child, begun, ended, pid } = begin(on, SWEEP);
      await begun();
      child.kill(signal);
      expect(await ended).toMatchObject({
        code: status,
        stderr: expect.stringContaining("Interrupted"),
      });
      expect(isRunning(pid())).toBe(false);
    });

    test.for([
      ["a time-out", "await call({ timeout: 300 });", "TimeoutError\n"],
      [
        "an abort",
        "const stop = new AbortController(); call({ signal: stop.signal }); await begun(); stop.abort();",
        "AbortError\n",
      ],
      ["close()", "call(); await begun(); await pool.close();", /Error\n/],
      ["process.exit()", "call(); await begun(); process.exit();", ""],
    ])("a program ends after %s, and so does the awaited child", async ([, main, printed]) => {
      const { ended, pid } = begin("child", ["main.js"], main);
      const { code, stdout } = await ended;
      expect(code).toBe(0);
      expect(stdout).toMatch(printed);
      await vi.waitUntil(() => !isRunning(pid()));
    });

    test("close() does not wait for a thread that cannot be freed", async () => {
      const main = "call(); await begun(); await pool.close(); console.log('closed');";
      await expect(begin("pipe", ["main.js"], main).shown(/closed/)).resolves.toBeUndefined();
    });

    test("a child that was started asynchronously goes on", async () => {
      const { ended, pid } = begin("server", ["main.js"], "await call({ timeout: 300 });");
      expect((await ended).stdout).toBe("TimeoutError\n");
      expect(isRunning(pid())).toBe(true);
    });
  });
}
