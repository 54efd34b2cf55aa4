import * as iter from "@millrace/iter";
import * as async from "@millrace/iter/async";
import * as matrix from "@millrace/matrix";
import * as npy from "@millrace/matrix/npy";
import * as memo from "@millrace/memo";
import { inline } from "@millrace/parallel";
import { memoryStore } from "@millrace/store";
import { encodeValue } from "@millrace/task";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { defineSweep } from "../src/index.ts";

let warnings = [];
beforeEach(() => {
  warnings = [];
  globalThis[Symbol.for("millrace.warnings")]?.clear();
  vi.spyOn(process, "emitWarning").mockImplementation((message) => warnings.push(message));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const m = matrix.matrix([1, 2, 3, 4], [2, 2]);

test.each([
  ["sum", () => expect(m.sum(1, { odd: true }).toFlat()).toEqual([3, 7])],
  [
    "get",
    () =>
      expect(matrix.labelled(m, { x: [0, 1], y: [0, 1] }).get({ x: 0, y: 1 }, { odd: 1 })).toBe(2),
  ],
  ["forEach", () => async.forEach(String, { odd: 9 })([1])],
  ["map", () => expect([...iter.map(String, { odd: 9 })([1])]).toEqual(["1"])],
  ["defineSweep", () => defineSweep({ task: String, axes: {}, odd: true })],
  ["memoize", () => memo.memoize(String, { max: 1 }, { odd: 1 })],
  ["graph.node", () => memo.graph().node("a", String, { odd: 1 })],
  ["encodeValue", () => encodeValue(1, Object.assign(Object.create(null), { odd: 1 }))],
  ["list", () => memoryStore().list({ odd: 1 })],
  ["inline", () => inline({ odd: 1 }).close()],
])("%s works as before, and warns once of an option that it ignores", async (op, call) => {
  await call();
  await call();
  expect(warnings).toEqual([expect.stringMatching(`^${op}: the option odd is ignored\\. \\w`)]);
});

/** These take any number of arguments, or are meant to be called with whatever comes along. */
const OPEN_ENDED = new Set(["setCodeGeneration", "byValue", "lazy", "isMatrix"]);

const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(Object.getPrototypeOf(m)))
  .filter((name) => name !== "constructor" && name !== "toJSON")
  .map((name) => [name, m[name].bind(m)]);

test("no function of iter, memo or matrix takes a last record of options in silence", () => {
  const functions = [...[iter, async, memo, matrix, npy].flatMap(Object.entries), ...methods];
  const silent = functions.filter(([name, fn], index) => {
    if (typeof fn !== "function" || OPEN_ENDED.has(name)) return false;
    const option = `odd${index}`;
    const refusals = [0, 1, 2, 3].filter((count) => {
      try {
        fn(...Array(count).fill(String), { [option]: 1 })?.catch?.(() => {});
        return false;
      } catch {
        return true;
      }
    });
    return refusals.length < 4 && !warnings.some((message) => message.includes(` ${option} `));
  });
  expect(silent.map(([name]) => name)).toEqual([]);
});

test("what an array's methods add is not taken for options", () => {
  [String, Number].map(iter.map);
  [String, Number].map(async.forEach);
  [0, 1].map(m.sum, m);
  [[1], [2]].map(matrix.zeros);
  [{ a: 1 }].map(encodeValue);
  [{ task: String, axes: {} }].map(defineSweep);
  Array.from({ length: 2 }, memoryStore);
  expect(warnings).toEqual([]);
});

test("a host without process warns on its console", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.stubGlobal("process", undefined);
  m.copy({ deep: true });
  vi.unstubAllGlobals();
  expect(warn.mock.calls).toEqual([["copy: the option deep is ignored. Remove it"]]);
});
