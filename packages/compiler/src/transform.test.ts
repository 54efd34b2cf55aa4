import { SourceMap } from "node:module";
import * as core from "@millrace/core";
import * as iter from "@millrace/iter";
import * as extend from "@millrace/iter/extend";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { transform } from "./transform.ts";

const ESM =
  'import { pipe, flow } from "@millrace/core"; import { map, filter, take, sum } from "@millrace/iter";';
const CJS =
  'const { pipe } = require("@millrace/core"); const { map, sum } = require("@millrace/iter");';
const SIX = "pipe([1, 2], map((x) => x * 2), sum())";

const MODULES = { core, iter, "iter/extend": extend };
const load = (specifier) => MODULES[specifier.replace(/^@?millrace\//, "")];

/** Runs a file that calls `give` with its result. */
function run(code) {
  const script = transformSync(code.replace(/^\uFEFF?#!.*/, ""), {
    loader: "tsx",
    format: "cjs",
    target: "es2022",
  });
  return new Promise((give) =>
    new Function("require", "give", "module", script.code)(load, give, {}),
  );
}

describe("compiled code gives the same result, and compiling it again changes nothing", () => {
  test.each([
    ["the umbrella", `${ESM.replaceAll("@", "")} give(${SIX})`],
    ["CommonJS", `${CJS} give(${SIX})`],
    [
      "a require in a function",
      `function main() { const a = 0\n${CJS} return ${SIX} } give(main())`,
    ],
    ["a flow", `${ESM} give(flow(map((x) => x * 2), sum())([1, 2]))`],
    [
      "comments and commas",
      `${ESM} give(pipe /* ( */ ([1, 2], // )\n map(/* , */ (x) => x * 2,), sum(/* a */),\n))`,
    ],
    ["parentheses", `${ESM} give((pipe)((([1, 2])), ((map)(((x) => x * 2))), (sum())))`],
    [
      "comma expressions",
      `${ESM} let a; give(pipe((a = 2, [1, 2]), map((a++, (x) => x * (a - 1))), sum()))`,
    ],
    [
      "a keyword before it",
      `${ESM} give((() => {return(pipe)([1, 2], map((x) => x * 2), sum())})())`,
    ],
    ["a line break after return", `${ESM} give((() => { return pipe(\n[6],\nsum(\n)\n) })())`],
    [
      "no semicolons",
      `import { pipe } from "@millrace/core"\nconst a = [6]\nimport { sum } from "@millrace/iter"\n(give)(pipe(a, sum()))`,
    ],
    [
      "types",
      `${ESM} give(pipe<A, B, C>([1, 2] as A, map<A, B>((x: number) => x * 2)!, sum() satisfies C))`,
    ],
    [
      "nested sites",
      `${ESM} give(pipe(pipe([[1], [2]], take(2)), map((xs) => pipe(xs, sum())), flow(map((x) => x * 2), take(5)), sum()))`,
    ],
    ["await", `${ESM} (async () => give(pipe(await [1, 2], map(await ((x) => x * 2)), sum())))()`],
    [
      "yield",
      `${ESM} function* g() { give(pipe([6, 1], take(yield), sum())) } const i = g(); i.next(); i.next(1)`,
    ],
    [
      "this and arguments",
      `${ESM} (function () { give(pipe(arguments, map((x) => x * this.k), sum())) }).call({ k: 2 }, 1, 2)`,
    ],
    [
      "JSX",
      `${ESM} const React = { createElement: (_, props) => props.a }; give(<b a={${SIX}} />)`,
    ],
    ["a decorator", `${ESM} const mark = (x) => () => give(x); @mark(${SIX}) class A {}`],
    ["a template", `${ESM} give(Number(\`\${${SIX}}\`))`],
    [
      "text outside ASCII",
      `/* é😀 */ ${ESM} const 数 = "😀\u2028"; give(pipe(["é😀", 数], map((é) => é.length), sum()))`,
    ],
    ["CRLF", `${ESM}\r\ngive(pipe(\r\n[1, 2], // a\r\nmap((x) => x * 2),\r\nsum(),\r\n))\r\n`],
    ["a byte-order mark", `\uFEFF${ESM} give(${SIX})`],
    ["a shebang after one", `\uFEFF#!/usr/bin/env node\n${ESM} give(${SIX})`],
    ["a comment at the end", `${ESM} give(${SIX}) // the end`],
    ["an import that is still used", `${ESM} const a = { sum }; give(${SIX} + a.sum()([]))`],
    [
      "globals that are shadowed",
      `${ESM} const Array = 0, Symbol = 0, Error = 0; give(((undefined) => ${SIX})(1))`,
    ],
  ])("%s", async (_name, source) => {
    const { code, sites } = transform(source, "a.tsx");
    expect(sites.map((site) => site.compiled)).toSatisfy(
      (all) => all.length > 0 && all.every(Boolean),
    );
    expect([await run(source), await run(code)]).toEqual([6, 6]);
    expect(transform(code, "a.tsx")).toMatchObject({ code, map: null });
  });
});

test("added names differ from every name in the file", async () => {
  const source = `${ESM} give(${SIX})`;
  const names = [...new Set(transform(source, "a.js").code.match(/millrace\$[\w$]+/g))];
  const taken = `${ESM} ((${names}) => give(${SIX}))(); const ${names.map((name) => `${name} = 0`)};`;
  expect(await run(transform(taken, "a.js").code)).toBe(6);
});

test("a site's text does not depend on the sites above it", () => {
  const lastLine = (above) => transform(`${ESM} ${above}\n${SIX}`, "a.js").code.split("\n")[1];
  expect(lastLine("pipe(xs, map(f), sum());")).toBe(lastLine(""));
});

test("a shebang, directives and the order of imports stay", () => {
  const head = '#!/usr/bin/env node\n"use client";\nimport "./polyfill.js";\n';
  expect(transform(`${head}${ESM} ${SIX}`, "a.js").code.startsWith(head)).toBe(true);
});

test("only the imports that compiling made unused are removed", () => {
  const source = `import { A } from "./a.ts"; ${ESM} type S = typeof sum; pipe(xs, map<A, A>(f), sum())`;
  const { code } = transform(source, "a.ts");
  expect(code).toContain('import { A } from "./a.ts";');
  expect(code).toContain('import { flow } from "@millrace/core";');
  expect(code).toContain('import { filter, take, sum } from "@millrace/iter";');
});

describe.each(["\n", "\r\n"])("with %j between lines", (lineBreak) => {
  const lines = [
    "import {",
    "  pipe,",
    '} from "@millrace/core";',
    'import { map, take, sum } from "@millrace/iter";',
    'const total = ["😀", pipe(',
    "  items, // a comment",
    "  map((x) => { throw new Error(x); }),",
    "  take(",
    "    count,",
    "  ),",
    "  sum(),",
    "), after];",
  ];
  const { code, map, sites } = transform(lines.join(lineBreak), "a.js");

  test.each([
    [/millrace\$map/, "pipe("],
    [/items/, "items"],
    [/new Error/, "new Error"],
    [/millrace\$takeStage\(/, "take("],
    [/count/, "count"],
    [/after/, "after"],
  ])("%s stays on its line, and maps to its column", (pattern, original) => {
    const line = lines.findIndex((text) => text.includes(original));
    const column = code.split(lineBreak)[line].search(pattern);
    expect(column).not.toBe(-1);
    expect(new SourceMap(map).findEntry(line, column)).toMatchObject({
      originalSource: "a.js",
      originalLine: line,
      originalColumn: lines[line].indexOf(original),
    });
  });

  test("the report gives the site's place", () => {
    expect(sites).toEqual([{ file: "a.js", line: 5, column: 22, compiled: true }]);
  });
});

test("a file that does not parse is left alone, with the reason", () => {
  const code = `${ESM}\n${SIX};\nconst = 1;`;
  const reason = expect.stringMatching(/^the file does not parse: /);
  const sites = [{ file: "a.js", line: 3, column: 7, compiled: false, reason }];
  expect(transform(code, "a.js")).toEqual({ code, map: null, sites });
});

test("a file that does not import Millrace is not parsed", () => {
  expect(transform("const = 1;", "a.js")).toEqual({ code: "const = 1;", map: null, sites: [] });
});

test("arguments of the wrong type are refused", () => {
  expect(() => transform(Buffer.from(""), "a.js")).toThrow(
    "transform: code must be a string, got an object",
  );
  expect(() => transform("")).toThrow(
    "transform: file must be a path, such as src/app.ts, got undefined",
  );
});
