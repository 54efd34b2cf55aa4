import { describe, expect, test } from "vitest";
import { examplesInSource } from "../../src/examples/comments.ts";
import { excerptProblems } from "../../src/examples/excerpt.ts";
import { examplesInPage } from "../../src/examples/markdown.ts";
import { inOneProcess, runProblems } from "../../src/examples/run.ts";
import { importer } from "../../src/examples/scope.ts";
import { typeChecker } from "../../src/examples/types.ts";
import { project } from "./support.ts";

/** A block whose code starts on the line after the fence. */
const block = (language, ...lines) => [`\`\`\`${language}`, ...lines, "```"].join("\n");
const page = (...blocks) => examplesInPage("page.md", blocks.join("\n"));
const run = (...blocks) => runProblems(project, page(...blocks));

describe("stated results", () => {
  test("pass in every form when they are true", async () => {
    const problems = await run(
      block("ts", "// half.ts", "export const half = (x: number) => x / 2;"),
      block(
        "ts",
        'import { pipe } from "millrace/core";',
        'import { half } from "./half.ts";',
        "const two = pipe(4, half); // => 2",
        "[two, { pi: Math.PI }];",
        "// => [2,",
        "//     { pi: 3.141… }]",
        '"// => 1.5…"; // => "// => 1.5…"',
        'await Promise.reject(new RangeError("too far")); // throws RangeError: too…',
        "for (const x of [1, 2]) console.log(x, [x]);",
        "// prints 1 [ 1 ]",
        "// prints 2 [ 2 ]",
      ),
      block("js", 'require("@millrace/core").pipe(1, String); // => "1"'),
      block("text", "1; // => 2"),
    );
    expect(problems).toEqual([]);
  });

  test("fail, each with its line, when they are false", async () => {
    const problems = await run(
      block(
        "js",
        "1 + 1; // => 3",
        '[1]; // => ["1"]',
        "Math.PI; // => 3.15…",
        "1; // throws TypeError",
        "null.x; // throws RangeError",
        "null.x; // throws TypeError: Cannot read",
        'console.log("a"); // prints b',
        "if (false) {",
        "  1; // => 1",
        "}",
      ),
    );
    expect(problems).toEqual([
      "page.md:2: expected 3, got 2",
      "page.md:3: expected [ '1' ], got [ 1 ]",
      "page.md:4: expected Digits { leading: '3.15' }, got 3.141592653589793",
      "page.md:5: did not throw",
      "page.md:6: threw TypeError: Cannot read properties of null (reading 'x')",
      "page.md:7: threw TypeError: Cannot read properties of null (reading 'x')",
      "page.md:8: printed 'a'",
      "page.md:10: never ran",
    ]);
  });

  test("fail when no statement can be held to them", async () => {
    const problems = await run(
      block(
        "js",
        "[",
        "  1, // => 1",
        "];",
        "",
        "// => [1]",
        "2; // => about two",
        "3; // throws up",
      ),
    );
    expect(problems).toEqual([3, 6, 7, 8].map((n) => `page.md:${n}: cannot check this result`));
  });
});

describe("a page", () => {
  test("fails where a block, a worker or a command does", async () => {
    const problems = await run(
      block("js", "// worker.js", "process.exit(3);"),
      block("ts", "", 'throw new Error("oh");'),
      block("sh", "exit 1", "npx millrace --help", "npx millrace \\", "  nonsense"),
    );
    expect(problems).toEqual([
      expect.stringMatching(/^page.md:6: ended with 1\n.*line-6.ts:7\b.*Error: oh/s),
      expect.stringMatching(/^page.md:12: ended with \d\n.*nonsense/s),
      "page.md:2: ended with 3\n",
    ]);
  });

  test("may not end with a worker, which would be stopped untried", async () => {
    expect(await run(block("js", "// worker.js", "setInterval(() => {}, 1000);"))).toEqual([
      "page.md:2: no later example uses this worker",
    ]);
  });

  test("is not run if it names a Redis that is not the test's", async () => {
    expect(await run(block("js", '"redis://elsewhere"; // => 1'))).toEqual([
      "page.md:2: may name no Redis but redis://127.0.0.1:6379",
    ]);
  });

  test("is type-checked strictly, a block at a time", () => {
    const examples = page(
      block("ts", 'import { sum } from "@millrace/iter";', "const text: string = sum()([1]);"),
      block("ts", "text;", "(x) => x;", "// @ts-expect-error", "1;"),
      block("js", "(x) => Math.abs(x).length;"),
    );
    const problems = examples.flatMap(typeChecker(project, [examples]));
    expect(problems.map((each) => each.split(": ", 2).join(" ")).sort()).toEqual([
      "page.md:12 TS2339",
      "page.md:3 TS2322",
      "page.md:6 TS2304",
      "page.md:7 TS7006",
      "page.md:8 TS2578",
    ]);
  });

  test("must quote a file's lines in their order", () => {
    const path = "apps/checks/src/examples/syntax.ts";
    const [first, second] = ["let done = 0;", "done = edit.end; // why"];
    const quote = (...lines) => page(block("ts", ...lines)).flatMap(excerptProblems);
    expect(quote(`// ${path}`, 'import "x";', first, second)).toEqual([]);
    expect(quote(`// ${path}`, second, first)).toEqual([
      `page.md:4: ${path} does not go on: ${first}`,
    ]);
    expect(quote("// apps/none.ts")).toEqual(["page.md:2: there is no file apps/none.ts"]);
  });
});

test("comments see their own entry point first, and fail with their own lines", async () => {
  const source = "packages/iter/src/async/made-up.ts";
  const code = `/**
 * @example
 * missing();
 * @example
 * const map = pipe([1], toArray());
 * map instanceof Promise; // => true
 * await map; // => [2]
 */
export const documented = 1;`;
  const examples = examplesInSource(source, code).map(importer());
  expect(await runProblems(project, inOneProcess("iter", examples))).toEqual([
    expect.stringContaining(`${source}:3: failed with ReferenceError: missing is not defined`),
    `${source}:7: expected [ 2 ], got [ 1 ]`,
  ]);
});
