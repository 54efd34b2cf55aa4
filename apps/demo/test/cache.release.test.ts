import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it } from "vitest";
import { APP, runDemo } from "./run-demo.ts";

let folder = "";
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "millrace-demo-"));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const at = (name) => join(folder, name);
const read = (name) => fs.readFileSync(at(name), "utf8");
const demo = (...args) => runDemo(folder, args);
const COLD = "150 computed, 0 cached";
const WARM = "0 computed, 150 cached";

it("finds every cell cached the second time, with the same results", () => {
  const [first, second] = [demo("--out", "1.json"), demo("--out", "2.json")];
  expect([first.stderr, second.stderr]).toEqual(["", ""]);
  expect(first.stdout).toContain(COLD);
  expect(second.stdout).toBe(first.stdout.replace(COLD, WARM).replace("1.json", "2.json"));
  expect(read("2.json")).toBe(read("1.json"));
  expect(read(".millrace/report.html")).toContain("seattle-weather.csv");
  expect(demo("--no-cache").stdout).toContain(COLD);
});

it("writes only the named report with --no-cache", () => {
  expect(demo("--no-cache", "--report", "r.html").stdout).toContain("Wrote r.html");
  expect(fs.readdirSync(folder)).toEqual(["r.html"]);
});

it("computes a changed series afresh", () => {
  for (const last of [9, 10]) {
    fs.writeFileSync(at("in.csv"), ["y", 1, 2, 3, 4, 5, 6, 7, 8, last].join("\n"));
    expect(demo("in.csv", "--column", "y").stdout).toContain(COLD);
  }
});

it("knows a series by its values, once they are ordered and filled", () => {
  const rows = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((day) => `2024-01-0${day},${day}`);
  const run = (lines, ...args) => {
    fs.writeFileSync(at("in.csv"), ["date,y", ...lines].join("\n"));
    return demo("in.csv", "--column", "y", ...args);
  };
  const clean = run(rows);
  const saved = run(rows.with(3, "2024-01-04,NA").reverse(), "--missing", "interpolate");
  expect(saved.stdout).toBe(clean.stdout.replace(COLD, WARM));
  expect(saved.stderr).toMatch(/^note: in.csv: .*newest first.*\nnote: in.csv: filled 1 .*\n$/);
});

it("computes afresh when a constant beside the method changes", () => {
  const app = at("app");
  fs.cpSync(join(APP, "dist"), join(app, "dist"), { recursive: true });
  fs.cpSync(join(APP, "package.json"), join(app, "package.json"));
  for (const name of ["data", "node_modules"]) fs.symlinkSync(join(APP, name), join(app, name));
  const FORECAST = "level + horizon * trend";
  const file = fs
    .readdirSync(join(app, "dist"))
    .map((name) => `app/dist/${name}`)
    .find((name) => read(name).includes(FORECAST));
  const damped = read(file).replace(FORECAST, `${FORECAST} * DAMPING`);

  const outputs = [0.5, 0.9].map((damping) => {
    fs.writeFileSync(at(file), `${damped}\nconst DAMPING = ${damping};`);
    return runDemo(folder, [], { app }).stdout;
  });
  expect(outputs[1]).toContain(COLD);
  expect(outputs[1]).not.toBe(outputs[0]);
});

it("warns and goes on where its folder cannot be made", () => {
  fs.writeFileSync(at(".millrace"), "");
  const { status, stdout, stderr } = demo();
  expect(stderr).toMatch(/^warning: ran without the cache: .*\nwarning: no report: .*\n$/);
  expect([status, stdout]).toEqual([0, expect.stringContaining(COLD)]);
  expect(stdout).not.toContain("Wrote");
});

it("warns of a cache that is not a store, and leaves it alone", () => {
  fs.mkdirSync(at(".millrace"));
  fs.writeFileSync(at(".millrace/demo.db"), "my notes");
  const { status, stderr } = demo();
  expect([status, read(".millrace/demo.db")]).toEqual([0, "my notes"]);
  expect(stderr).toMatch(/^warning: ran without the cache: .*\n$/);
});

it.each([
  [["--report", "no/r.html"], "cannot write no/r.html: no such file or directory"],
  [["--report", "a", "--out", "./a"], "--out ./a is the report; choose another name"],
  [["--out", ".millrace/demo.db"], "--out .millrace/demo.db is the cache; choose another name"],
])("refuses %j in one line", (args, message) => {
  expect(demo(...args)).toMatchObject({ status: 1, stdout: "", stderr: `error: ${message}\n` });
});
