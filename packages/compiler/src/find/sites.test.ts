import { describe, expect, test } from "vitest";
import { findSites } from "./sites.ts";
import { parse } from "./syntax.ts";

const CORE = 'import { pipe, flow } from "@millrace/core";';
const ESM = `${CORE} import { map, sum, range } from "@millrace/iter";`;
const CORE_CJS = 'const { pipe } = require("@millrace/core");';
const CJS = `${CORE_CJS} const { map, sum } = require("@millrace/iter");`;
const SITE = "pipe(xs, map(f), sum())";

const find = (code, file = "a.ts") => findSites(parse(code, file));

/** Each call as its steps, with `?` for one that is not iter's, or as its reason. */
const stepsIn = (code, file) =>
  find(code, file).map(
    (found) => found.reason ?? found.site.steps.map((step) => step.name ?? "?").join(" "),
  );

describe("a name stands for an export", () => {
  test.each([
    ["imported", `${ESM} ${SITE}`],
    ["imported further down", `${SITE}; ${ESM}`],
    ["from the umbrella", `${ESM.replaceAll("@", "")} ${SITE}`],
    [
      "renamed",
      'import { pipe as p } from "@millrace/core"; import { map as sum, "sum" as map } from "@millrace/iter"; p(xs, sum(f), map())',
    ],
    [
      "in a namespace",
      'import * as C from "@millrace/core"; import * as I from "@millrace/iter"; C.pipe(xs, I["map"](f), I.sum())',
    ],
    [
      "taken from a namespace",
      `${CORE} import * as I from "@millrace/iter"; const { map } = I, sum = I.sum; ${SITE}`,
    ],
    ["required", `${CJS} ${SITE}`],
    ["required in a function", `function run() { ${CJS} return () => ${SITE} }`],
    [
      "required whole",
      `${CORE_CJS} var I = require("@millrace/iter"); pipe(xs, I.map(f), I.sum())`,
    ],
    [
      "as a compiler writes it",
      'var c = require("@millrace/core"), i = __toESM(require("@millrace/iter")); (0, c.pipe)(xs, (0, i.map)(f), (0, i.sum)())',
    ],
    [
      "by TypeScript's require",
      'import C = require("@millrace/core"); import I = require("@millrace/iter"); C.pipe(xs, I.map(f), I.sum())',
    ],
    [
      "under TypeScript's operators",
      `${ESM} (pipe as any)!<A>(xs, (map<A, B>(f) satisfies C)!, <D>(sum)())`,
    ],
    ["shadowed only elsewhere", `${ESM} function other(map) { { let pipe } } ${SITE}`],
    ["shadowed only as a type", `${ESM} function run<map>() { type sum = 1; return ${SITE} }`],
    ["beside a property and a label", `${ESM} map: for (;;) ({ map: 1, sum() { ${SITE} } }).map`],
    ["in a default, before the body's var", `${ESM} function run(a = ${SITE}) { var map }`],
    ["in a decorator", `${ESM} @mark(${SITE}) class A { @mark accessor b = 1 }`],
    [
      "beside a block's function in a module",
      `${ESM} function run() { { function map() {} } ${SITE} }`,
    ],
  ])("%s", (_name, code) => expect(stepsIn(code)).toEqual(["map sum"]));

  test.each(["a.js", "a.jsx", "a.tsx"])("in the JSX of %s", (file) => {
    expect(stepsIn(`${ESM} (map) => 1; <map sum="1">{${SITE}}</map>`, file)).toEqual(["map sum"]);
  });

  test("in CommonJS that returns early", () => {
    expect(stepsIn(`${CJS} if (done) return; ${SITE}`, "a.js")).toEqual(["map sum"]);
  });
});

describe("a name is not an export", () => {
  const SHADOWS = [
    "(NAME) => SITE",
    "({ a: [NAME = 1] }) => SITE",
    "(...NAME) => SITE",
    "function run() { SITE; if (a) { var NAME } }",
    "function run() { SITE; function NAME() {} }",
    "(function NAME() { SITE })",
    "{ SITE; let NAME }",
    "for (const NAME of a) SITE",
    "switch (a) { case 1: SITE; case 2: const NAME = 1 }",
    "try {} catch (NAME) { SITE }",
    "try {} catch ({ NAME }) { SITE }",
    "{ class NAME {} SITE }",
    "(class NAME { a = SITE })",
    "class A { static { SITE; var NAME } }",
    "{ using NAME = a; SITE }",
    "{ enum NAME {} SITE }",
    "enum A { NAME, b = SITE }",
    "enum A { NAME } enum A { b = SITE }",
    "namespace A { namespace NAME { export const a = 1 } SITE }",
    "namespace A { namespace NAME.B { export const a = 1 } SITE }",
    "namespace A.NAME { SITE }",
    "namespace A { import NAME = B.c; SITE }",
    "namespace A { export const NAME = 1 } namespace A { SITE }",
    "class A { constructor(private NAME) { SITE } }",
    "class A { constructor(readonly NAME = 1, b = SITE) {} }",
  ];

  test.each(SHADOWS)("in %s", (template) => {
    const shadowing = (name) => `${ESM} ${template.replace("NAME", name).replace("SITE", SITE)}`;
    expect(stepsIn(shadowing("other"))).toEqual(["map sum"]);
    expect(stepsIn(shadowing("map"))).toEqual(["? sum"]);
    expect(stepsIn(shadowing("pipe"))).toEqual([]);
  });

  test("in JavaScript as in TypeScript", () => {
    const code = `${ESM} class A { a(map) { ${SITE} } b(other) { ${SITE} } }`;
    expect(stepsIn(code, "a.js")).toEqual(["? sum", "map sum"]);
  });

  test.each([
    ["assigned again", 'let { map } = require("@millrace/iter"); map = other;'],
    ["assigned by a pattern", 'let { map } = require("@millrace/iter"); () => { [map] = a };'],
    ["assigned by a loop", 'var { map } = require("@millrace/iter"); for (map of a);'],
    ["declared twice", 'var { map } = require("@millrace/iter"); var map = other;'],
    ["given a default", 'const { map = other } = require("@millrace/iter");'],
    ["under a computed key", 'const { [map]: map } = require("@millrace/iter");'],
    ["the rest", 'const { ...map } = require("@millrace/iter");'],
    ["a type", 'import type { map } from "@millrace/iter";'],
    ["a type among values", 'import { type map } from "@millrace/iter";'],
    ["another library's", 'import { map } from "remeda";'],
    ["async", 'import { map } from "@millrace/iter/async";'],
  ])("%s", (_name, declaration) => {
    const code = `${CORE_CJS} const { sum } = require("@millrace/iter"); ${declaration} ${SITE}`;
    expect(stepsIn(code)).toEqual(["? sum"]);
  });

  test("where a function in a block is also a var", () => {
    const code = `${CJS} function run() { { function map() {} } return ${SITE} }`;
    expect(stepsIn(code, "a.cjs")).toEqual(["? sum"]);
    expect(stepsIn(`"use strict"; ${code}`, "a.cjs")).toEqual(["map sum"]);
  });

  test.each([
    [
      "another library's pipe",
      `import { pipe } from "remeda"; import { map, sum } from "@millrace/iter"; ${SITE}`,
    ],
    ["a method", `${ESM} stream.${SITE}`],
    ["a require of the file's own", `function run(require) { ${CJS} ${SITE} }`],
    ["a require that is assigned", `require = other; ${CJS} ${SITE}`],
  ])("%s", (_name, code) => expect(stepsIn(code)).toEqual([]));
});

test.each([
  ["pipe(xs, ...steps, sum())", "it has a spread argument"],
  ["pipe?.(xs, sum())", "it is an optional call"],
  ["pipe(xs, f, map(...args))", "step 2 has a spread argument"],
  ["pipe(xs, sum?.())", "step 1 is an optional call"],
  ["pipe(xs, f, sum)", "none of its steps is a call of one of iter's functions"],
  ["pipe()", "none of its steps is a call of one of iter's functions"],
  ['import * as A from "@millrace/iter/async"; flow(A.sum())', "step 1 is from iter/async"],
  [
    'import * as U from "millrace/iter"; flow(U.sum())',
    "step 1 is from millrace/iter, not @millrace/iter",
  ],
  [`eval(text); ${SITE}`, "the file calls `eval`, which can reach any name"],
  [`with (a) ${SITE}`, "the file uses `with`, which can hide any name"],
])("%s is left alone, with a reason", (code, reason) => {
  expect(stepsIn(`${CJS} const { flow } = require("@millrace/core"); ${code}`, "a.js")).toEqual([
    reason,
  ]);
});

test("a file that is too deep for the analyser is left alone", () => {
  const code = `${ESM} (map) => a${"+a".repeat(15_000)}; ${SITE}`;
  expect(stepsIn(code)).toEqual(["the file is nested too deeply to follow its names"]);
});

test("a site tells its source, and the form of each argument", () => {
  const code = `${ESM} /* é😀 */ pipe(range(3, n), map(((x) => x) as F), map(/a/), own)`;
  const [{ site }] = find(code);
  const textOf = ({ start, end }) => code.slice(start, end);
  expect(textOf(site.source)).toBe("range(3, n)");
  expect(site.sourceCall).toMatchObject({
    name: "range",
    args: [{ form: "constant", value: 3 }, { form: "other" }],
  });
  expect(site.steps.map((step) => step.args?.[0].form)).toEqual(["function", "other", undefined]);
  expect(textOf(site.steps[2].expression)).toBe("own");
});
