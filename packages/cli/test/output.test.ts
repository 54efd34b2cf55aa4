import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { matrix } from "@millrace/matrix";
import { decodeNpy } from "@millrace/matrix/npy";
import { sweep } from "@millrace/sweep";
import { describe, expect, test } from "vitest";
import { UsageError } from "../src/exit.ts";
import { csvPieces } from "../src/output/csv.ts";
import { checkOutput, replaceFile, writeOutput } from "../src/output/index.ts";
import { jsonPieces } from "../src/output/json.ts";
import { BIN, project } from "./support/run.ts";

async function written(name, fn, axes) {
  const file = join(project(), name);
  await writeOutput(file, await sweep(fn, axes));
  return fs.readFileSync(file);
}

const json = async (fn, axes) => JSON.parse(String(await written("out.json", fn, axes)));
const csv = async (fn, axes) => String(await written("out.csv", fn, axes));
const drafts = (folder) => fs.readdirSync(folder).filter((name) => name.endsWith(".tmp"));

function fail(error) {
  throw error;
}

describe("JSON", () => {
  test("has a row for each cell, in grid order", async () => {
    expect(await json(({ x, y }) => y.repeat(x), { x: [1, 2], y: ["a", "b"] })).toEqual([
      { x: 1, y: "a", value: "a" },
      { x: 1, y: "b", value: "b" },
      { x: 2, y: "a", value: "aa" },
      { x: 2, y: "b", value: "bb" },
    ]);
  });

  test("tells a failed cell from one that gave nothing, whatever the labels", async () => {
    const fn = ({ x }) => (x === 1 || x === 2 ? undefined : fail(new Error("no")));
    expect(await json(fn, { x: [1, Number.NaN, 2, { k: 1 }, -0] })).toEqual([
      { x: 1, value: null },
      { x: "NaN", value: null, error: "no" },
      { x: 2, value: null },
      { x: { k: 1 }, value: null, error: "no" },
      { x: -0, value: null, error: "no" },
    ]);
  });

  test.each([
    [Number.NaN, "NaN"],
    [-Infinity, "-Infinity"],
    [-0, -0],
    [2n ** 70n, "1180591620717411303424"],
    [new Date(0), "1970-01-01T00:00:00.000Z"],
    [new Date(Number.NaN), "Invalid Date"],
    [new Map([[1n, Infinity]]), [["1", "Infinity"]]],
    [new Set(["a"]), ["a"]],
    [Float32Array.of(0.5, Number.NaN), [0.5, "NaN"]],
    [Buffer.from("a"), [97]],
    [matrix([1, Number.NaN], [1, 2]), { shape: [1, 2], data: [1, "NaN"] }],
    [{ gone: undefined }, { gone: null }],
  ])("writes %o as %j, at any depth", async (value, expected) => {
    const rows = await json(({ x }) => (x ? { deep: [value] } : value), { x: [0, 1] });
    expect(rows.map((row) => row.value)).toEqual([expected, { deep: [expected] }]);
  });

  test("takes an empty grid, no axes, and axes of any name", async () => {
    expect(await json(() => 1, { x: [] })).toEqual([]);
    expect(await json(() => 1, {})).toEqual([{ value: 1 }]);
    const [row] = await json(() => 1, { ["__proto__"]: [1], '"': [2], 0: [3] });
    expect(JSON.stringify(row)).toBe('{"0":3,"__proto__":1,"\\"":2,"value":1}');
  });
});

describe("CSV", () => {
  test("keeps negative numbers as numbers", async () => {
    expect(await csv(({ x }) => -x, { x: [-1.5, 2n, Infinity, Number.NaN] })).toBe(
      "x,value\n-1.5,1.5\n2,-2\nInfinity,-Infinity\nNaN,NaN\n",
    );
  });

  test.each(["=1+1", "+1", "-1", "@SUM(A1)", " =1", "＝1"])("keeps %j as text", async (text) => {
    const fn = ({ n }) => (n ? fail(new Error(text)) : text);
    expect(await csv(fn, { [text]: [text], n: [0, 1] })).toBe(
      `'${text},n,value,error\n'${text},0,'${text},\n'${text},1,,'${text}\n`,
    );
  });

  test("quotes separators, and writes nested values as JSON", async () => {
    const values = ['a,"b"', "a;=1", "a\r=1", "\t=1", { a: [1n] }, new Date(0), false, null];
    expect((await csv(({ i }) => values[i], { i: values.keys() })).split("\n")).toEqual([
      "i,value",
      '0,"a,""b"""',
      '1,"a;=1"',
      '2,"a\r=1"',
      `3,"'\t=1"`,
      '4,"{""a"":[""1""]}"',
      "5,1970-01-01T00:00:00.000Z",
      "6,false",
      "7,",
      "",
    ]);
  });
});

test.each([
  ["JSON", jsonPieces, 2],
  ["CSV", csvPieces, 1],
])("a large grid is made into %s a piece at a time", async (_, render, otherLines) => {
  const axis = [...Array(250).keys()];
  const pieces = [...render(await sweep(({ x, y }) => x * y, { x: axis, y: axis }))];
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(70_000);
  expect(new Set(pieces.join("").trimEnd().split("\n")).size).toBe(250 * 250 + otherLines);
});

describe(".npy", () => {
  test("has the grid's shape, and NaN where a cell failed", async () => {
    const fn = ({ x, y }) => (x * y === 4 ? fail("no") : BigInt(x * y));
    const grid = decodeNpy(await written("OUT.NPY", fn, { x: [1, 2], y: [1, 2, 3] }));
    expect(grid.shape).toEqual([2, 3]);
    expect([...grid]).toEqual([1, 2, 3, 2, Number.NaN, 6]);
  });

  test.each(["1", true, null, undefined, { a: 1 }, 2n ** 53n + 1n])("refuses %o", async (value) => {
    await expect(written("out.npy", ({ x }) => (x ? value : 0), { x: [0, 1] })).rejects.toThrow(
      /only float64 numbers, but the cell \{ x: 1 \} gave/,
    );
  });
});

describe("checkOutput", () => {
  test.each([
    ["out.txt", "x", /must end in \.json, \.csv or \.npy/],
    ["out.json", "value", /axis "value" would clash/],
    ["out.csv", "error", /axis "error" would clash/],
    ["missing/out.json", "x", /its folder does not exist/],
    ["folder.json", "x", /it is a folder/],
    ["package.json/out.json", "x", /cannot write/],
  ])("refuses %s with the axis %s", (name, axis, message) => {
    const check = () => checkOutput(join(project({ "folder.json/a": "" }), name), [axis]);
    expect(check).toThrow(UsageError);
    expect(check).toThrow(message);
  });

  test.skipIf(process.getuid?.() === 0)("refuses a read-only file", () => {
    const file = join(project({ "out.csv": "" }), "out.csv");
    fs.chmodSync(file, 0o444);
    expect(() => checkOutput(file, [])).toThrow(/read-only/);
  });

  test("accepts any axis for .npy, and creates nothing", () => {
    const file = join(project(), "out.npy");
    checkOutput(file, ["value", "error"]);
    expect(fs.existsSync(file)).toBe(false);
  });
});

describe("replaceFile", () => {
  test("keeps the old file, and no draft, if writing fails half way", async () => {
    const folder = project({ out: "old" });
    function* pieces() {
      yield "new";
      fail(new Error("broke"));
    }
    await expect(replaceFile(join(folder, "out"), pieces())).rejects.toThrow(/write .*out: broke/);
    expect(fs.readFileSync(join(folder, "out"), "utf8")).toBe("old");
    expect(drafts(folder)).toEqual([]);
  });

  test("keeps the old file, and no draft, if a signal ends the process", () => {
    const folder = project({ out: "old" });
    const script = `
      import { replaceFile } from "${new URL("../src/output/replace-file.ts", import.meta.url)}";
      function* pieces() {
        process.kill(process.pid, "SIGINT");
        for (let i = 0; i < 1e5; i++) yield "new";
      }
      await replaceFile(${JSON.stringify(join(folder, "out"))}, pieces());`;
    const args = ["--import", "tsx", "--input-type=module", "--eval", script];
    expect(spawnSync(process.execPath, args, { cwd: import.meta.dirname }).signal).toBe("SIGINT");
    expect(fs.readFileSync(join(folder, "out"), "utf8")).toBe("old");
    expect(drafts(folder)).toEqual([]);
  });

  test("exits with the status of SIGHUP where that signal cannot be sent, as on Windows", () => {
    const folder = project({ out: "old" });
    const script = `
      import { replaceFile } from "${new URL("../src/output/replace-file.ts", import.meta.url)}";
      function* pieces() {
        process.kill(process.pid, "SIGHUP");
        process.kill = () => { throw new Error("kill ENOSYS"); };
        for (let i = 0; i < 1e5; i++) yield "new";
      }
      await replaceFile(${JSON.stringify(join(folder, "out"))}, pieces());`;
    const args = ["--import", "tsx", "--input-type=module", "--eval", script];
    expect(spawnSync(process.execPath, args, { cwd: import.meta.dirname }).status).toBe(129);
    expect(fs.readFileSync(join(folder, "out"), "utf8")).toBe("old");
    expect(drafts(folder)).toEqual([]);
  });

  test("keeps the old file if the disk takes only part of the new", { timeout: 60_000 }, () => {
    const folder = project({
      "out.json": "old",
      "tune.js": `import { task } from "@millrace/task";
        export default { task: task("long", () => "x".repeat(1e5)), axes: { x: [1] } };`,
    });
    const command = [
      process.execPath,
      BIN,
      ..."sweep tune.js --no-cache --out out.json".split(" "),
    ];
    const ended = spawnSync("sh", ["-c", 'ulimit -f 8; exec "$@"', "sh", ...command], {
      cwd: folder,
    });
    expect(String(ended.stderr)).toContain("error: cannot write out.json");
    expect(ended.status).toBe(1);
    expect(fs.readFileSync(join(folder, "out.json"), "utf8")).toBe("old");
    expect(drafts(folder)).toEqual([]);
  });

  test("writes through a link, even to a missing file, and keeps permissions", async () => {
    const folder = project();
    const [link, real] = [join(folder, "link"), join(folder, "real")];
    fs.symlinkSync("real", link);
    await replaceFile(link, "first");
    fs.chmodSync(real, 0o660);
    await replaceFile(link, "second");
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.readFileSync(real, "utf8")).toBe("second");
    expect(fs.statSync(real).mode & 0o777).toBe(0o660);
  });
});
