import { setCodeGeneration } from "@millrace/core";
import { canGenerate } from "@millrace/core/extend";
import { expect } from "vitest";
import { tuning } from "../../src/engine/tuning.ts";

const SETTINGS = {
  plain: { hot: Number.POSITIVE_INFINITY },
  generated: { short: 0, hot: 0, calls: 0 },
  // Tries to generate, on a host that does not let it.
  refused: { short: 0, hot: 0, calls: 0 },
  // Every run counts as short, so pipelines share loops whatever their callbacks.
  shared: { short: Number.POSITIVE_INFINITY, hot: 0 },
  // Starts on the plain path, and changes over after two items.
  "changing over": { short: 2, firstPause: 2, hot: 0 },
};

const hostForbids = process.execArgv.includes("--disallow-code-generation-from-strings");

export const PATHS = hostForbids ? ["refused"] : ["plain", "generated", "shared", "changing over"];

/** Calls `action` with every pipeline forced onto one path. */
export function onPath(path, action) {
  const usual = { ...tuning };
  Object.assign(tuning, SETTINGS[path]);
  setCodeGeneration(path !== "plain");
  try {
    const result = action();
    // A fault in a template would turn generation off, and the plain path would hide it.
    if (!hostForbids) expect(canGenerate()).toBe(path !== "plain");
    return result;
  } finally {
    Object.assign(tuning, usual);
    setCodeGeneration(true);
  }
}

/** The source text of each function that is generated during `action`. */
export function generatedDuring(action) {
  const real = globalThis.Function;
  const texts = [];
  globalThis.Function = new Proxy(real, {
    apply(target, _this, args) {
      texts.push(args.at(-1));
      return target(...args);
    },
  });
  try {
    action();
  } finally {
    globalThis.Function = real;
  }
  return texts;
}

/** An iterable over `items` that writes in `log` all that is done to it. */
export function watched(items, log, { name = "source", failAt = -1 } = {}) {
  return {
    [Symbol.iterator]() {
      let index = 0;
      log.push([name, "open"]);
      return {
        next() {
          if (index === failAt) {
            log.push([name, "fail"]);
            throw new Error(`${name} failed`);
          }
          const done = index >= items.length;
          log.push([name, done ? "end" : "pull"]);
          return { done, value: items[index++] };
        },
        return() {
          log.push([name, "close"]);
          return { done: true };
        },
      };
    },
  };
}
