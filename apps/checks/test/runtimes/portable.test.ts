import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { bun, chromium, deno, describeWith, nodes } from "../../../../.config/needs.ts";
import { STRICT, TRUSTED_TYPES, useBrowser } from "./browser.ts";
import { answersOf, useProject } from "./support.ts";

const answers = {
  composing: {
    curried: [11, 12],
    named: 12,
    explained: "flow(map(abs), sum(), partial(pow, _, 2))",
    refused: "RangeError: chunk: size must be a whole number of 1 or more, got 0",
  },
  compiling: [5, 7],
  // The squares of the first n even numbers add up to 2n(n - 1)(2n - 1) / 3.
  hotFlow: { long: (30_000 * 14_999 * 29_999) / 3, often: [120] },
  hotPipe: { last: [-14_999, 15_000, -15_000], closed: 1 },
  hotGrid: {
    best: { x: 150, y: 7 },
    sizes: [
      [0, 200],
      [-1, 19_900],
      [1, 19_900],
    ],
  },
  sorting: ["not", "be", "or", "to"],
  streaming: { chunks: [[1, 4], [9, 16], [25]], cancelled: true, aborted: "enough" },
  remembering: {
    fib: [190_392_490_709_135, { hits: 68, misses: 71, size: 71 }],
    kept: [false, true, true],
    weak: [true, false],
    lazy: [1],
  },
  graphing: { gross: [10, 12], sums: 1 },
  indexing: {
    picked: [
      [4, 6],
      [1, 3],
    ],
    broadcast: [
      [2, 4, 6],
      [5, 7, 9],
    ],
    means: "2.5,3.5,4.5",
    // The squares of i - j over an n by n grid add up to n²(n² - 1) / 6.
    large: [(40_000 * 39_999) / 6, 0],
    lowest: { a: "y", b: 3 },
    nested: [[0, 9]],
  },
  saving: {
    header: "{'descr': '<i2', 'fortran_order': False, 'shape': (2, 3), }",
    cells: [1, 0, 2, 0, 3, 0, 252, 255, 251, 255, 250, 255],
    decoded: [
      [1, 2, 3],
      [-4, -5, -6],
    ],
    large: "4611686018427387905",
  },
};

const FAST = {
  answers,
  generated: ["compiling", "hotFlow", "hotPipe", "hotGrid"],
  canGenerate: true,
};
const PLAIN = { answers, generated: [], canGenerate: false };

const project = useProject("portable");

beforeAll(async () => {
  const shared = { absWorkingDir: project, bundle: true, format: "esm", outdir: "." } as const;
  const entryPoints = ["main.js", "page.js"];
  await build({ ...shared, entryPoints, entryNames: "[name].bundled" });
  await build({ ...shared, entryPoints, entryNames: "[name].minified", minify: true });
});

const runtimes = [
  ...Object.entries(nodes).map(([name, program]) => ({ name, program, args: [] })),
  { name: "Bun", program: bun, args: ["--no-install"] },
  // It is given no permissions.
  { name: "Deno", program: deno, args: ["run", "--no-remote"] },
];

for (const { name, program, args } of runtimes) {
  describeWith(program, `the first four packages on ${name}`, (path) => {
    test.each([
      ["as built", "main.js"],
      ["minified", "main.minified.js"],
    ])("give the right answers %s", async (_form, file) => {
      expect(await answersOf(project, path, ...args, file)).toEqual(FAST);
    });
  });
}

describeWith(chromium, "the first four packages in Chromium", (executablePath) => {
  const OPEN = "img-src 'none'";
  const visit = useBrowser(project, executablePath);

  describe.each(["page.bundled.js", "page.minified.js"])("%s", (script) => {
    test("generates code where that is allowed", async () => {
      expect(await visit(script, OPEN)).toEqual({ ...FAST, violations: [] });
    });

    test("gives the same answers under a strict policy, after one refused attempt", async () => {
      expect(await visit(script, STRICT)).toEqual({ ...PLAIN, violations: ["script-src"] });
    });

    test("does so where Trusted Types are required", async () => {
      const violations = ["require-trusted-types-for"];
      expect(await visit(script, TRUSTED_TYPES)).toEqual({ ...PLAIN, violations });
    });

    test("causes no violation after setCodeGeneration(false)", async () => {
      expect(await visit(script, TRUSTED_TYPES, "?plain")).toEqual({ ...PLAIN, violations: [] });
    });
  });
});
