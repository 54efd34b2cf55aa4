import { compileFunction } from "node:vm";
import * as core from "@millrace/core";
import * as iter from "@millrace/iter";
import * as extend from "@millrace/iter/extend";
import { transform } from "../../src/index.ts";

const MODULES = { "@millrace/core": core, "@millrace/iter": iter, "@millrace/iter/extend": extend };

/** A file that exports the expression, with `pipe`, `flow` and the names of iter's that it calls. */
export function fileOf(expression) {
  const names = Object.keys(iter).filter((name) => expression.includes(`${name}(`));
  return `"use strict";
const { pipe, flow } = require("@millrace/core");
const { ${names} } = require("@millrace/iter");
module.exports = ${expression};`;
}

/** Runs a CommonJS file, and gives what it exports. */
export function evaluate(code, modules = {}) {
  const module = {};
  compileFunction(code, ["require", "module"])((name) => modules[name] ?? MODULES[name], module);
  return module.exports;
}

/** The value of an expression as it is written. */
export const uncompiled = (expression) => evaluate(fileOf(expression));

/** The value of an expression, every site in which must compile. */
export function compiled(expression, modules) {
  const { code, sites } = transform(fileOf(expression), "file.cjs");
  if (sites.length === 0 || !sites.every((site) => site.compiled)) {
    throw new Error(`${expression} was not compiled: ${JSON.stringify(sites)}`);
  }
  return evaluate(code, modules);
}
