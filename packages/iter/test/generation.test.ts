import { flow, pipe, recipe, setCodeGeneration } from "@millrace/core";
import { describe, expect, it } from "vitest";
import { INDEXED, ITERABLE, writeLoop } from "../src/codegen/write-loop.ts";
import { STAGE } from "../src/engine/stage.ts";
import * as iter from "../src/index.ts";
import { drop, filter, flatMap, grid, map, range, scan, sum, take } from "../src/index.ts";
import { OPERATORS, TERMINALS } from "./support/catalogue.ts";
import { generatedDuring, onPath } from "./support/paths.ts";

const LONG = 50_000;

describe("code generation", () => {
  // Each case has a callback of its own, so that none finds another's loop.
  it.each([
    ["an array", () => Array(LONG).fill(1), (x) => x + 1],
    ["a typed array", () => new Float64Array(LONG), (x) => x + 2],
    ["a range", () => range(LONG), (x) => x + 3],
    ["a grid", () => grid({ a: range(LONG), b: [1] }), ({ a }) => a],
    ["a set", () => new Set(range(LONG)), (x) => x + 4],
    ["an iterator", () => Array(LONG).keys(), (x) => x + 5],
  ])("makes one loop for a long pipeline over %s, and finds it again", (_name, source, fn) => {
    const expected = [...source()].map(fn).reduce((a, b) => a + b);
    const run = () =>
      expect(pipe(source(), map(fn), filter(Number.isFinite), sum())).toBe(expected);
    expect(generatedDuring(run)).toHaveLength(1);
    expect(generatedDuring(run)).toHaveLength(0);
  });

  it.each([
    ["a set", () => new Set(range(100))],
    ["an iterator", () => Array(100).keys()],
  ])("runs a hot pipeline over %s in its loop from the first item", (_name, source) => {
    let isWatching = false;
    const stacks = [];
    const note = () => (isWatching ? stacks.push(new Error().stack) : 0);
    for (let i = 0; i < 500; i++) pipe(source(), map(note), sum());
    isWatching = true;
    pipe(source(), map(note), sum());
    expect(stacks).toHaveLength(100);
    expect(stacks.filter((stack) => stack.includes("Cursor"))).toEqual([]);
  });

  it("keeps a loop for each of several pipelines that take turns with texts of one length", () => {
    const ones = Array(LONG).fill(1);
    const callbacks = [(x) => x * 7, (x) => x * 8, (x) => x * 9];
    const run = () =>
      expect(callbacks.map((fn) => pipe(ones, map(fn), sum()) / LONG)).toEqual([7, 8, 9]);
    expect(generatedDuring(run)).toHaveLength(3);
    expect(generatedDuring(run)).toHaveLength(0);
  });

  it("leaves a cold, short pipeline alone, but not a flow that is called often", () => {
    const total = flow(map(Math.abs), sum());
    expect(generatedDuring(() => total([1, -2]))).toHaveLength(0);
    const often = () => {
      for (let i = 0; i < 5000; i++) expect(total([i, -2])).toBe(i + 2);
    };
    expect(generatedDuring(often)).toHaveLength(1);
    expect([total(new Set([-3])), total(range(4)), total(drop(1)([1, 2]))]).toEqual([3, 6, 2]);
    expect(() => total(null)).toThrow("map: the input must be a sync iterable, got null");
  });

  it("is right when different callbacks have the same source text", () => {
    const times = (n) => (x) => x * n;
    const ones = Array(LONG).fill(1);
    for (const n of [2, 3]) expect(pipe(ones, map(times(n)), sum())).toBe(n * LONG);
  });

  it("does not share a loop between a step with a callback and its twin with none", () => {
    const run = (step, items) => onPath("shared", () => pipe(items, step, iter.toArray()));
    expect(run(iter.unique(), [1, -1])).toEqual([1, -1]);
    expect(run(iter.uniqueBy(Math.abs), [1, -1])).toEqual([1]);
    expect(run(iter.dropRepeats(Math.abs), [1, -1])).toEqual([1]);
    expect(run(iter.dropRepeats(), [1, -1])).toEqual([1, -1]);
    expect(run(iter.flatten(), [[1]])).toEqual([1]);
    expect(
      run(
        flatMap(([n]) => [n, n]),
        [[1]],
      ),
    ).toEqual([1, 1]);
  });

  it("does not share a loop between products of different shapes", () => {
    const run = (source) => onPath("shared", () => pipe(source, iter.toArray()));
    expect(run(iter.cartesian([1], [2]))).toEqual([[1, 2]]);
    expect(run(iter.cartesian([1], [2], [3]))).toEqual([[1, 2, 3]]);
    expect(run(grid({ a: [1], b: [2] }))).toEqual([{ a: 1, b: 2 }]);
  });

  it("never holds a user's text", () => {
    const key = '"]; secret();';
    const cells = grid({ [key]: range(LONG) });
    const [text] = generatedDuring(() =>
      pipe(
        cells,
        map((secret) => secret[key]),
        sum(),
      ),
    );
    expect(text).not.toContain("secret");
  });

  it("is not attempted once it is turned off", () => {
    setCodeGeneration(false);
    const run = () =>
      expect(
        pipe(
          range(LONG),
          map((x) => x - x + 1),
          sum(),
        ),
      ).toBe(LONG);
    expect(generatedDuring(run)).toHaveLength(0);
    setCodeGeneration(true);
    expect(generatedDuring(run)).toHaveLength(1);
  });

  it("takes over from a short source whose items each become many", () => {
    const run = () =>
      expect(
        pipe(
          range(10),
          flatMap(() => range(LONG)),
          iter.count(),
        ),
      ).toBe(10 * LONG);
    expect(generatedDuring(run)).toHaveLength(1);
  });

  it("puts any streaming operator and any terminal in a single loop", () => {
    const build = (entry) => entry(2, (fn) => fn)[0]();
    for (const [name, entry] of Object.entries({ ...OPERATORS, ...TERMINALS })) {
      const steps = name in OPERATORS ? [build(entry), iter.last()] : [build(entry)];
      // A callback with a text of its own keeps it from finding another's loop.
      const first = new Function("row", `return row[0] // ${name}`);
      const run = () =>
        pipe(iter.cartesian([1, 2], [3]), map(first), ...recipe(flow(...steps)).args);
      const texts = generatedDuring(() => onPath("generated", run));
      expect(texts, name).toHaveLength(1);
    }
  });

  it("serves a for…of over an array, and leaves to the cursor what follows a stage with state", () => {
    const items = pipe(
      [1, 2, 3],
      map((n) => n * 10),
      iter.chunk(2),
      map(String),
    );
    const texts = generatedDuring(() =>
      expect(onPath("generated", () => [...items])).toEqual(["10,20", "30"]),
    );
    expect(texts).toHaveLength(1);
  });

  it("nests a loop for each axis of a product, and fuses the steps before one that buffers", () => {
    const run = () =>
      pipe(iter.cartesian([1], "ab", [2]), map(String), iter.reverse(), iter.first());
    const texts = generatedDuring(() => expect(onPath("generated", run)).toBe("1,b,2"));
    expect(texts.join("\n")).toMatch(/of axis2.*item = callback0\(item\)/s);
  });

  it("forgets old loops once it has met very many pipelines", () => {
    const run = () =>
      pipe(
        range(LONG),
        map((x) => x + 6),
        sum(),
      );
    expect(generatedDuring(run)).toHaveLength(1);
    for (let i = 0; i < 10_000; i++) pipe(range(30), map(new Function("x", `return ${i}`)), sum());
    expect(generatedDuring(run)).toHaveLength(1);
  });
});

// The architecture page shows this text, and its own test compares it with this file.
const LOOP = `
const PASS = 1, STOP = 2;
let item;
stage2: {
  for (let index = 0; index < source.length; index++) {
    item = source[index];
    item = callback0(item);
    if (callback1(item)) {
      const verdict2 = machine2.accept(item, item);
      if (verdict2 & STOP) break stage2;
    }
  }
}
return machine2.result();
`.trim();

const TERMINAL = { kind: "machine", hasCallback: false, methods: { result: true } };

describe("the loop writer", () => {
  it("writes a loop from shapes alone", () => {
    const stages = [{ kind: "map" }, { kind: "filter" }, TERMINAL];
    expect(writeLoop(INDEXED, stages)).toBe(LOOP);
  });

  it("writes what the engine runs, in strict mode", () => {
    const run = () => pipe([1, -2], map(Math.abs), filter(Number.isFinite), sum());
    const [text] = generatedDuring(() => expect(onPath("generated", run)).toBe(3));
    expect(text).toMatch(/^"use strict";/);
    expect(text).toContain(LOOP);
  });

  it("writes a loop that needs nothing but a source, callbacks and machines", () => {
    const add = (total, n) => total + n;
    const machines = [scan(add, 100), take(3), sum()].map((step) => {
      const { kind, setting } = step[STAGE];
      return new kind(setting);
    });
    const body = writeLoop(ITERABLE, [
      {
        kind: "machine",
        hasCallback: true,
        methods: { before: true, needsAnswer: true, carried: true, output: true },
      },
      { kind: "machine", hasCallback: false, methods: {} },
      TERMINAL,
    ]);
    const loop = new Function("source, callback0, machine0, machine1, machine2", body);
    expect(loop(new Set([1, 2, 3]), add, ...machines)).toBe(100 + 101 + 103);
  });
});
