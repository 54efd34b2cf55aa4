// The third path of iter's random pipelines: each is written out as source text, and compiled.
import { explain, flow, recipe } from "@millrace/core";
import * as iter from "@millrace/iter";
import fc from "fast-check";
import { expect, it } from "vitest";
import { OPERATORS, TERMINALS } from "../../iter/test/support/catalogue.ts";
import { onPath } from "../../iter/test/support/paths.ts";
import { faults, observe, pipelines, STYLES } from "../../iter/test/support/pipelines.ts";
import { transform } from "../src/index.ts";
import { evaluate, fileOf } from "./support/evaluate.ts";

const STAGED = { ...OPERATORS, ...TERMINALS };

/**
 * Writes steps out from their recipes, and gives the `values` that the text refers to. With
 * `inPlace`, numbers and callbacks are literals, which the compiler can see through.
 */
function writeOut(steps, inPlace) {
  const values = [];
  const variable = (value) => `values[${values.push(value) - 1}]`;
  const literal = (value) => {
    if (typeof value === "function") return `(...args) => ${variable(value)}(...args)`;
    return typeof value === "object" ? variable(value) : JSON.stringify(value);
  };
  const write = (step) => {
    const { op, args } = recipe(step) ?? {};
    if (op === "flow") return args.flatMap(write);
    if (!(op in iter)) return [variable(step)];
    return [`${op}(${args.map(inPlace && op in STAGED ? literal : variable)})`];
  };
  return { text: steps.flatMap(write).join(", "), values };
}

const loaded = new Map();
const compiledOperators = new Set();

/** Compiles a function of `values`, once for each text. */
function load(expression) {
  if (!loaded.has(expression)) {
    const { code } = transform(fileOf(`(values) => ${expression}`), "file.cjs");
    for (const [, name] of code.matchAll(/\b([a-z]\w*)Stage\b/g)) compiledOperators.add(name);
    loaded.set(expression, evaluate(code));
  }
  return loaded.get(expression);
}

const compiledPipe = (inPlace) => (source, entries) => {
  const steps = entries.map(([make]) => make());
  const { text, values } = writeOut(steps, inPlace);
  return load(`(source) => pipe(source, ${text})`)(values)(source);
};

const compiledFlow = (source, entries) => {
  const steps = entries.map(([make]) => make());
  const { text, values } = writeOut(steps, false);
  const built = load(`flow(${text})`)(values);
  expect(explain(built)).toBe(explain(flow(...steps)));
  return built(source);
};

const styles = fc.constantFrom(compiledPipe(true), compiledPipe(false), compiledFlow);

function expectSame(pipeline, fault, style) {
  for (const each of [{}, fault]) {
    const expected = onPath("plain", () => observe(pipeline, STYLES.inline, each));
    for (const path of ["plain", "generated"]) {
      expect(onPath(path, () => observe(pipeline, style, each))).toEqual(expected);
    }
  }
}

it("random pipelines do exactly the same compiled, even when something throws", () => {
  fc.assert(fc.property(pipelines, faults, styles, expectSame), { numRuns: 700 });
  const names = Object.keys(STAGED).filter((name) => name in iter);
  expect([...compiledOperators].sort()).toEqual(names.sort());
});

it("so do short ones with no terminal, which a compiled iterator runs alone", () => {
  const lazy = fc
    .tuple(pipelines, fc.constantFrom("iterable", "range", "array"), fc.nat(6))
    .map(([{ items, operators }, source, most]) => ({
      source,
      items,
      operators: operators.filter(([name]) => name in OPERATORS).slice(0, 2),
      terminal: ["loopAndBreak", most],
    }));
  fc.assert(fc.property(lazy, faults, styles, expectSame), { numRuns: 400 });
});
