import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, describe, expect, it } from "vitest";
import expected from "./fixtures/seattle-temp-max.expected.json";
import { APP, runDemo } from "./run-demo.ts";

const folder = mkdtempSync(join(tmpdir(), "millrace-demo-"));
afterAll(() => rmSync(folder, { recursive: true }));

function demo(args, { csv, ...options } = {}) {
  if (csv !== undefined) writeFileSync(join(folder, "in.csv"), csv);
  return runDemo(folder, args, options);
}
const read = (name) => readFileSync(join(folder, name), "utf8");
const nine = "1\n2\n4\n8\n16\n32\n64\n128\n256\n";

describe("on the bundled weather", () => {
  it.each([[[]], [["--disallow-code-generation-from-strings"]]])(
    "matches Python's 150 errors %j",
    (flags) => {
      expect(demo(["--no-cache", "--out", "out.json"], { flags }).status).toBe(0);
      const scores = JSON.parse(read("out.json"));
      expect(scores).toHaveLength(150);
      for (const [i, { error, ...trial }] of expected.entries()) {
        expect(scores[i]).toEqual({ ...trial, error: expect.closeTo(error, 9) });
      }
    },
  );

  it("names the best trial of each horizon, and marks it on the map", () => {
    const { stdout } = demo([]);
    for (const horizon of [1, 3, 7]) {
      const [best] = expected
        .filter((row) => row.horizon === horizon)
        .sort((a, b) => a.error - b.error);
      expect(stdout).toContain(`Horizon ${horizon}: best alpha ${best.alpha}, beta ${best.beta},`);
      expect(stdout).toContain(`*${best.error.toFixed(2)}`);
    }
  });

  it("uses colour only where it is wanted", () => {
    const plain = demo([]).stdout;
    const coloured = demo([], { env: { FORCE_COLOR: "1" } }).stdout;
    expect(stripVTControlCharacters(plain)).toBe(plain);
    expect(stripVTControlCharacters(coloured)).not.toBe(coloured);
  });
});

describe("on the user's file", () => {
  it("reads quotes, a byte-order mark and Windows line ends", () => {
    const csv = `\ufeff"y, total"\n${nine}`.replaceAll("\n", "\r\n");
    expect(demo(["in.csv", "--column", "y, total", "--out", "out.json"], { csv }).status).toBe(0);
    // With alpha 1 and no trend, the one forecast seven ahead is the second value.
    expect(JSON.parse(read("out.json"))).toContainEqual({
      alpha: 1,
      beta: 0,
      horizon: 7,
      error: 254,
    });
  });

  it("forecasts a European export as it does the clean file, once told its decimal mark", () => {
    const values = [1100, 1250, -1400, 1800, 2160, 2320, 2640, 3128, 3256];
    const run = (csv, ...args) =>
      demo(["in.csv", "--column", "net_sales", "--no-cache", ...args], { csv });
    const rows = values.map((value, day) => `${day}:${value.toLocaleString("de")}\n`);
    const saved = `Report\n\nDay:Net Sales\n${rows.join("")}`;

    expect(run(saved, "--delimiter", ":").stderr).toContain('line 4: "1.100" is ambiguous');
    const { status, stdout } = run(saved, "--delimiter", ":", "--decimal", "comma");
    expect([status, stdout]).toEqual([0, run(`net_sales\n${values.join("\n")}`).stdout]);
  });

  it.each([
    ["", "in.csv is empty"],
    ["a,b\n1,2\n", 'in.csv has no column "y"; --column can be "a", "b"'],
    ["y\n1\n\nn/a\n", 'in.csv, line 4: "y" must be a number, got "n/a"'],
    ["y\n1\n2\n", "too few rows: the backtest needs at least 9, got 2"],
    [`y\n${"1e308\n-1e308\n".repeat(5)}`, "too large"],
  ])("refuses %j in one line", (csv, message) => {
    const { status, stdout, stderr } = demo(["in.csv", "--column", "y"], { csv });
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toContain(message);
  });

  it("names a file that cannot be read or written", () => {
    expect(demo(["none.csv"]).stderr).toBe(
      "error: cannot read none.csv: no such file or directory\n",
    );
    expect(demo(["--out", "no/out.json"]).stderr).toMatch(/^error: cannot write no\/out.json: /);
  });

  it.each(["--out", "--report"])("does not write %s over its input", (option) => {
    const csv = `y\n${nine}`;
    expect(demo(["in.csv", "--column", "y", option, "./in.csv"], { csv }).status).toBe(1);
    expect(read("in.csv")).toBe(csv);
  });

  it.each(["--out", "--report"])("keeps the old file when %s runs out of room", (option) => {
    writeFileSync(join(folder, "old"), "earlier results");
    const command = [process.execPath, join(APP, "dist/main.js"), "--no-cache", option, "old"];
    const { stderr } = spawnSync("sh", ["-c", 'ulimit -f 1; exec "$@"', "sh", ...command], {
      encoding: "utf8",
      env: { INIT_CWD: folder },
    });
    expect(stderr).toBe("error: cannot write old: file too large\n");
    expect(read("old")).toBe("earlier results");
  });
});
