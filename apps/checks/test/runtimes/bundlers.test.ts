// One app in TypeScript, JSX and JavaScript, built by each real bundler with the compiler.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { chromium, describeWith, nodes } from "../../../../.config/needs.ts";
import { addBundlers } from "../../src/runtimes/project.ts";
import { STRICT, TRUSTED_TYPES, useBrowser } from "./browser.ts";
import { answersOf, run, useProject } from "./support.ts";

const answers = {
  revenue: 90_000,
  recipe: ["flow", "filter", "map", "sum"],
  dear: [
    ["open", 1000],
    ["paid", 2000],
  ],
  log: ["not started", "read 0", "read 1", "read 2", "closed"],
  markup: "<ul><li>0 → €0</li><li>12001 → €1</li><li>24002 → €2</li></ul>",
  highest: 29_999,
  refusal: "RangeError: chunk: size must be a whole number of 1 or more, got 0",
};

const COMPILED = { answers, generatesCode: false };
const UNCOMPILED = { answers, generatesCode: true };

/** Where the app calls `pipe` or `flow`. */
const SITES = [
  "src/app.js:8:12",
  "src/app.js:21:14",
  "src/checks.ts:7:10",
  "src/list.tsx:9:6",
  "src/orders.ts:16:32",
  "src/orders.ts:22:24",
  "src/orders.ts:32:20",
  "src/orders.ts:50:15",
];

const VITE = "node_modules/vite/bin/vite.js";

const BUNDLERS = [
  ["Vite", [VITE, "build"], "out/vite/main.js"],
  ["Rollup", ["node_modules/rollup/dist/bin/rollup", "--config"], "out/rollup/main.js"],
  ["esbuild", ["esbuild.js"], "out/esbuild/main.js"],
  ["tsup", ["node_modules/tsup/dist/cli-default.js"], "out/tsup/main.cjs"],
  ["webpack", ["webpack.cjs"], "out/webpack/main.cjs"],
];

const project = useProject("bundled");
beforeAll(() => addBundlers(project));

async function expectErrorAtItsLine(node, ...args) {
  const { stderr } = await run(project, node, "--enable-source-maps", ...args, "fail").catch(
    (failure) => failure,
  );
  expect(stderr).toMatch(/RangeError: a price is negative\n +at .*src\/checks\.ts:10:28\b/);
  expect(stderr, "the call of pipe").toMatch(/\n +at .*src\/checks\.ts:7:10\b/);
}

test("without the compiler, the app gives its answers through generated code", async () => {
  const result = await answersOf(project, process.execPath, "--import=tsx", "src/main.js");
  expect(result).toEqual(UNCOMPILED);
});

describe.each(BUNDLERS)("%s", (_name, command, output) => {
  let printed: string;
  beforeAll(async () => {
    const { stdout, stderr } = await run(project, process.execPath, ...command);
    printed = stdout + stderr;
  }, 60_000);

  test("reports each site once, as compiled, and does not warn", () => {
    const reported = printed.match(/src\/\S+:\d+:\d+.*/g);
    expect(reported.sort()).toEqual(SITES.map((site) => `${site} compiled`).sort());
    expect(printed).not.toMatch(/warn|\(!\)/i);
  });

  test("builds an app that gives the same answers, and generates no code", async () => {
    expect(await answersOf(project, process.execPath, output)).toEqual(COMPILED);
  });

  test("maps an error to its line", () => expectErrorAtItsLine(process.execPath, output));
});

for (const [name, program] of Object.entries(nodes)) {
  describeWith(program, `register on ${name}`, (node) => {
    describe.each([
      ["after tsx", ["--import=tsx", "--import=@millrace/compiler/register"]],
      ["before tsx", ["--import=@millrace/compiler/register", "--import=tsx"]],
    ])("%s", (_order, flags) => {
      test("compiles the app as it loads", async () => {
        expect(await answersOf(project, node, ...flags, "src/main.js")).toEqual(COMPILED);
      });

      test("maps an error to its line", () => expectErrorAtItsLine(node, ...flags, "src/main.js"));
    });
  });
}

describeWith(chromium, "Vite's build in Chromium", (executablePath) => {
  const visit = useBrowser(project, executablePath);

  beforeAll(async () => {
    cpSync(new URL("programs/portable/page.js", import.meta.url), join(project, "src/page.js"));
    for (const mode of ["compiled", "uncompiled"]) {
      const flags = ["--config=vite.page.config.ts", `--mode=${mode}`];
      await run(project, process.execPath, VITE, "build", ...flags);
    }
  }, 60_000);

  test.each([STRICT, TRUSTED_TYPES])("causes no violation of %s", async (policy) => {
    const result = await visit("out/page-compiled/page.js", policy);
    expect(result).toEqual({ ...COMPILED, violations: [] });
  });

  test("causes one without the compiler", async () => {
    const result = await visit("out/page-uncompiled/page.js", STRICT);
    expect(result).toMatchObject({ answers, violations: ["script-src"] });
  });
});
