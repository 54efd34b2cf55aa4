import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeNpy } from "@millrace/matrix/npy";
import { describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { BOWL, sweepOf } from "./support/modules.ts";
import { project, run, start } from "./support/run.ts";

describe("a sweep", () => {
  test("prints the best cells and the counts, writes its files, and is cached the next time", async () => {
    const cwd = project({ "s.js": BOWL });
    const first = await run(cwd, ["sweep", "s.js", "--out", "o.json", "--report", "r.html"]);
    expect(first.stdout).toBe(`Best cells (lowest value):
  x  y  value
  2  0  0
  1  0  1
  2  1  1
  3  0  1
  1  1  2

6 cells: 6 computed, 0 cached, 0 failed
`);
    expect(first.stderr).toMatch(/^0\/6 \(0%\)\n.*6\/6 \(100%\)\nWrote o.json\nWrote r.html\n$/s);
    expect(first.code).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, "o.json"), "utf8"))[1]).toEqual({
      x: 1,
      y: 1,
      value: 2,
    });
    expect(readFileSync(join(cwd, "r.html"), "utf8")).toContain("<title>loss</title>");
    expect(existsSync(join(cwd, ".millrace/results.db"))).toBe(true);

    const second = await run(cwd, ["sweep", "s.js", "--maximize"]);
    expect(second.stdout).toMatch(/highest value.*\n.*\n {2}1 {2}1 {2}2\n/);
    expect(second.stdout).toContain("0 computed, 6 cached");
  });

  test("keeps results where --store says, and nowhere with --no-cache", async () => {
    const cwd = project({ "s.js": BOWL });
    await run(cwd, ["sweep", "s.js", "--store", "kept.db"]);
    expect((await run(cwd, ["sweep", "s.js", "--no-cache"])).stdout).toContain("6 computed");
    expect(readdirSync(cwd).sort()).toEqual(["kept.db", "node_modules", "package.json", "s.js"]);
  });

  test("ranks records by their first number, or by the field that is asked for", async () => {
    const cwd = project({ "s.js": sweepOf("return { tag: 'a', up: x, down: x > 2 ? NaN : -x };") });
    const by = async (...args) => (await run(cwd, ["sweep", "s.js", ...args])).stdout;
    expect(await by()).toMatch(/lowest up.*\n.*\n {2}1 {2}0 {2}1 /);
    expect(await by("--by", "down")).toMatch(/lowest down.*\n.*\n {2}2 {2}0 {2}-2 /);
    expect(await by("--by", "dwn")).toContain(
      "field 'dwn'; the fields are [ 'tag', 'up', 'down' ]",
    );
  });

  test("plots and writes the field that is asked for, and fails for one that no result has", async () => {
    const cwd = project({ "s.js": sweepOf("return { up: x, down: -x };") });
    const files = ["--out", "a.npy", "--report", "a.html"];
    expect((await run(cwd, ["sweep", "s.js", "--by", "down", "--maximize", ...files])).code).toBe(
      0,
    );
    expect(decodeNpy(readFileSync(join(cwd, "a.npy"))).toNested()).toEqual([
      [-1, -1],
      [-2, -2],
      [-3, -3],
    ]);
    expect(readFileSync(join(cwd, "a.html"), "utf8")).toContain('"by":"down","maximize":true');

    const mistyped = await run(cwd, ["sweep", "s.js", "--by", "dwn", "--report", "b.html"]);
    expect(mistyped).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("--by names 'dwn'"),
    });
    expect(readdirSync(cwd)).toContain("b.html");
  });

  test("succeeds with an empty axis, and ends though the module keeps a timer", async () => {
    const cwd = project({
      "s.js": `${sweepOf("return x;", "{ x: [] }")}setInterval(() => {}, 99);`,
    });
    const { code, stdout } = await run(cwd, ["sweep", "s.js"]);
    expect([code, stdout]).toEqual([0, expect.stringContaining("0 cells: 0 computed")]);
  });

  test("fails the cells that outlast --timeout, and keeps the rest", async () => {
    const cwd = project({ "s.js": sweepOf("while (x === 2); return x;", "{ x: [1, 2, 3] }") });
    const { code, stdout, stderr } = await run(cwd, ["sweep", "s.js", "--timeout", "0.4s"]);
    expect(stderr).toMatch(/1 cell failed:\n {2}\{ x: 2 \}: .*timed out after 400 ms/);
    expect([code, stdout]).toEqual([1, expect.stringContaining("2 computed, 0 cached, 1 failed")]);
  });

  test("keeps what finished on Ctrl-C, says how to resume, and resumes", async () => {
    const body = "if (x === 3 && process.env.STUCK) for (;;); return x;";
    const cwd = project({ "s.js": sweepOf(body, "{ x: [1, 2, 3, 4] }"), "o.csv": "old" });
    const args = ["sweep", "s.js", "--threads", "1", "--out", "o.csv"];
    const { child, shown, ended } = start(cwd, args, { STUCK: "1" });
    await shown(/[12]\/4 .* left/);
    child.kill("SIGINT");
    const { code, stderr } = await ended;
    const saved = /(\d) of 4 cells are saved\. Run the same command again/.exec(stderr)?.[1];
    expect([code, readFileSync(join(cwd, "o.csv"), "utf8")]).toEqual([130, "old"]);
    expect((await run(cwd, args)).stdout).toContain(`${saved} cached`);
  });

  test("lets no text of the user's steer the terminal", async () => {
    const body = String.raw`if (y) throw new Error("\x1b[2J\r\x9b"); return { "\x1b[1m": 1 };`;
    const axes = String.raw`{ "\x1b]0;t\x07": ["\x1b[31m\u202e"], y: [0, 1] }`;
    const { stdout, stderr } = await run(project({ "s.js": sweepOf(body, axes) }), [
      "sweep",
      "s.js",
    ]);
    expect(stderr).toContain(String.raw`\u001b[2J`);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  });

  test("finishes its work when nobody reads its output", async () => {
    const cwd = project({ "s.js": sweepOf("console.log(x); console.error(y); return x;") });
    const { child, ended } = start(cwd, ["sweep", "s.js", "--out", "o.json"]);
    child.stdout.destroy();
    child.stderr.destroy();
    expect((await ended).code).toBe(0);
    expect(existsSync(join(cwd, "o.json"))).toBe(true);
  });
});

describe("wrong use", () => {
  test.for([
    ["sweep", "missing required argument"],
    ["sweep nowhere.js", "cannot load nowhere.js: no such file"],
    ["sweep s.js --threads 0", "a whole number of 1 or more"],
    ["sweep s.js --timeout soon", "such as 500ms, 30s, 2m"],
    ["sweep s.js --threads 2 --queue redis://127.0.0.1", "cannot be used with"],
    ["sweep s.js --no-cache --store a.db", "cannot be used with"],
    ["sweep s.js --queue jobs", "--queue: url must be like redis://"],
    ["sweep s.js --out link.json", "--out would overwrite the module"],
    ["sweep s.js --store a.json --out ./a.json", "--out would overwrite the store"],
    ["sweep s.js --report r.txt", "--report must end in .html"],
    ["sweep s.js --out o.txt", "o.txt"],
    ["sweep big.js --report r.html", "at most 2,000,000 cells, and this sweep has 2,250,000"],
  ])("%s is refused before any work", async ([line, message]) => {
    const cwd = project({ "s.js": BOWL });
    const axis = "[...Array(1500).keys()]";
    writeFileSync(join(cwd, "big.js"), sweepOf("return x;", `{ x: ${axis}, y: ${axis} }`));
    symlinkSync("s.js", join(cwd, "link.json"));
    const before = readdirSync(cwd);
    const ended = await run(cwd, line.split(" "));
    expect(ended).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(readdirSync(cwd)).toEqual(before);
  });

  test("never shows a password, wherever the URL is put", async () => {
    const cwd = project({ "s.js": BOWL });
    const url = "redis://me:hunter 2/x@127.0.0.1";
    for (const args of [[url], ["s.js", `--stor=${url}`], ["s.js", "--store", url]]) {
      const { code, stderr } = await run(cwd, ["sweep", ...args]);
      expect([code, stderr]).toEqual([2, expect.not.stringContaining("hunter")]);
    }
  });
});

test("--help has examples, and --version is the package's", async () => {
  const cwd = project();
  const help = { code: 0, stdout: expect.stringContaining("Examples:\n  millrace sweep") };
  expect(await run(cwd, ["sweep", "--help"])).toMatchObject(help);
  expect(await run(cwd, ["--version"])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});
