import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { cycle } from "@millrace/iter";
import { toArray } from "@millrace/iter/async";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { buildPipeline } from "../src/lines/pipeline.ts";
import { writeLines } from "../src/lines/write-lines.ts";
import { APP, runDemo } from "./run-demo.ts";

let folder = "";
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "millrace-lines-"));
  fs.writeFileSync(at("in.txt"), " One \r\nTWO");
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const at = (name) => join(folder, name);
const read = (name) => fs.readFileSync(at(name), "utf8");
const lines = (...args) => runDemo(folder, ["lines", ...args]);
const COMMAND = [join(APP, "dist/main.js"), "lines"];
const start = (...args) =>
  spawn(process.execPath, [...COMMAND, ...args], { env: { INIT_CWD: folder } });
const CLEAN = ["--step", "trim", "--step", "lower"];

function feedForever(child, piece) {
  child.stdin.on("error", () => {});
  Readable.from(cycle([piece.repeat(10_000)])).pipe(child.stdin);
  return Promise.all([once(child, "exit"), text(child.stderr)]);
}

describe("steps", () => {
  it.each([
    [["trim", "lower"], [" abCDÉf\t"], ["abcdéf"]],
    [["trim-end", "upper"], [" straße "], [" STRASSE"]],
    [["squeeze"], ["  a \t b\u00a0c"], [" a b c"]],
    [["normalize"], ["e\u0301"], ["é"]],
    [["replace:.*:$&$1"], ["a.*b.*", "ab"], ["a$&$1b$&$1", "ab"]],
    [["replace/12:00/noon", "replace:x:"], ["x12:00"], ["noon"]],
    [["replace:a:aa", "replace:a:aa"], ["a"], ["aaaa"]],
    [["keep:a:", "drop:."], ["a:1", "a:.", "a"], ["a:1"]],
    [["drop-blank"], ["", " \t", "a"], ["a"]],
    [["drop-repeats"], ["a", "a", "b", "a"], ["a", "b", "a"]],
    [
      ["unique", "lower"],
      ["É", "é", "É"],
      ["é", "é"],
    ],
    [["unique", "lower", "unique"], ["É", "é", "É"], ["é"]],
    [
      ["skip:1", "take:2"],
      ["a", "b", "c", "d"],
      ["b", "c"],
    ],
    [[], [" a"], [" a"]],
  ])("%j makes %j into %j", async (names, input, output) => {
    expect(await toArray()(buildPipeline(names)(input))).toEqual(output);
  });

  it.each([
    ["constructor", 'unknown step "constructor"; the steps are trim, trim-end, lower, upper'],
    ["replace", "must be written replace:OLD:NEW"],
    ["replace:12:00:noon", "as in replace/OLD/NEW"],
    ["replace::x", "OLD must not be empty"],
    ["replace:a:\n", "must not hold a line end"],
    ["trim:x", "must be written trim"],
    ["take:-1", 'N must be a whole number of 0 or more, got "-1"'],
  ])("refuses %j", (name, message) => {
    expect(() => buildPipeline([name])).toThrow(message);
  });
});

it("reads no further while a write is under way", async () => {
  let count = 0;
  function* source() {
    while (++count < 1000) yield "x".repeat(9999);
  }
  let fail = (_) => {};
  const done = writeLines(
    source(),
    () =>
      new Promise((_, reject) => {
        fail = reject;
      }),
  );
  await sleep(20);
  fail(new Error("disk full"));
  await expect(done).rejects.toThrow("disk full");
  expect(count).toBe(8);
});

describe("the command", () => {
  it("prints a Windows-1252 file as UTF-8, with a note unless told the encoding", () => {
    fs.writeFileSync(at("in.txt"), " CAF\xc9 \x80\r", "latin1");
    const result = { status: 0, stdout: "café €\n" };
    expect(lines("in.txt", ...CLEAN)).toMatchObject({
      ...result,
      stderr: expect.stringMatching(/^note: in.txt .*1252/),
    });
    expect(lines("in.txt", ...CLEAN, "--encoding", "cp1252")).toMatchObject({
      ...result,
      stderr: "",
    });
  });

  it("explains the pipeline without running it", () => {
    expect(lines("in.txt", ...CLEAN, "--out", "o", "--explain").stdout).toBe(
      "read in.txt\n1. trim   async.map(trim)\n2. lower  async.map(lower)\nwrite o as UTF-8\n",
    );
    expect(fs.readdirSync(folder)).toEqual(["in.txt"]);
  });

  it.each([
    [["no.txt"], "cannot read no.txt: no such file or directory"],
    [["in.txt", "--out", "no/o"], "cannot write no/o: no such file or directory"],
    [["in.txt", "--out", "no/"], "cannot write no/: not a directory"],
    [["in.txt", "--out", "."], "cannot write .: illegal operation on a directory"],
  ])("refuses %j in one line", (args, message) => {
    expect(lines(...args)).toMatchObject({ status: 1, stdout: "", stderr: `error: ${message}\n` });
  });

  it("passes on each line of a slow pipe, and leaves it once it has enough", async () => {
    const child = start("--step", "upper", "--step", "take:2");
    child.stdin.write("one\n");
    expect(String(await once(child.stdout, "data"))).toBe("ONE\n");
    child.stdin.write("two\n");
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  it("ends quietly when its reader goes away", async () => {
    const child = start("-");
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await feedForever(child, "line\n")).toEqual([[0, null], ""]);
  });

  it("refuses an endless line", async () => {
    expect(await feedForever(start(), "x")).toEqual([
      [1, null],
      "error: standard input, line 1: the line is longer than the limit of 16 MiB\n",
    ]);
  });

  it("stops unique before memory runs out", () => {
    const distinct = Array.from({ length: 40_000 }, (_, i) => String(i).padEnd(1000));
    fs.writeFileSync(at("in.txt"), distinct.join("\n"));
    const args = ["lines", "in.txt", "--step", "unique", "--out", "o"];
    const { status, stderr } = runDemo(folder, args, { flags: ["--max-old-space-size=32"] });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: unique cannot hold.*\n$/)]);
  });

  it("refuses a folder as standard input", () => {
    const input = fs.openSync(folder, "r");
    const { stderr } = spawnSync(process.execPath, COMMAND, { stdio: [input, "pipe", "pipe"] });
    fs.closeSync(input);
    expect(String(stderr)).toBe("error: cannot read standard input: it is a folder\n");
  });

  it("refuses to append to its own input", () => {
    const out = fs.openSync(at("in.txt"), "a");
    const { stderr } = spawnSync(process.execPath, [...COMMAND, at("in.txt")], {
      stdio: ["ignore", out, "pipe"],
    });
    fs.closeSync(out);
    expect(String(stderr)).toContain("standard output is the input file");
  });
});

describe("--out", () => {
  it.each(["./in.txt", "link"])("cleans the input in place as %s, keeping its mode", (out) => {
    fs.symlinkSync("in.txt", at("link"));
    fs.chmodSync(at("in.txt"), 0o640);
    expect(lines("in.txt", ...CLEAN, "--out", out)).toMatchObject({ status: 0, stdout: "" });
    expect([read("in.txt"), fs.readlinkSync(at("link"))]).toEqual(["one\ntwo\n", "in.txt"]);
    expect(fs.statSync(at("in.txt")).mode & 0o777).toBe(0o640);
    expect(fs.readdirSync(folder)).toEqual(["in.txt", "link"]);
  });

  it("replaces only the given name of a hard link", () => {
    fs.linkSync(at("in.txt"), at("twin"));
    lines("in.txt", ...CLEAN, "--out", "twin");
    expect([read("in.txt"), read("twin")]).toEqual([" One \r\nTWO", "one\ntwo\n"]);
  });

  it("leaves the file untouched after a late fault", () => {
    const content = `${"A\n".repeat(100_000)}\0`;
    fs.writeFileSync(at("in.txt"), content);
    expect(lines("in.txt", ...CLEAN, "--out", "in.txt").stderr).toContain("line 100001");
    expect([read("in.txt"), fs.readdirSync(folder)]).toEqual([content, ["in.txt"]]);
  });

  it("leaves the file untouched after Ctrl-C", async () => {
    const child = start("--out", "in.txt");
    await vi.waitFor(() => expect(fs.readdirSync(folder)).toHaveLength(2), 10_000);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect([read("in.txt"), fs.readdirSync(folder)]).toEqual([" One \r\nTWO", ["in.txt"]]);
  });
});
