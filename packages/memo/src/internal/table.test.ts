import fc from "fast-check";
import { expect, it } from "vitest";
import { byValue } from "../keys/by-value.ts";
import { memoize } from "../memoize/memoize.ts";
import { Table } from "./table.ts";
import { WeakLevel } from "./weak-level.ts";

const PADDING = "x".repeat(16_384);

it.each([Map, WeakLevel])("a table of long texts agrees with a map of short ones (%o)", (Level) => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "é"), maxLength: 3 });
  const keys = fc.array(text, { minLength: 1, maxLength: 2 });
  const steps = fc.array(fc.tuple(fc.boolean(), keys), { maxLength: 120, size: "max" });
  const property = fc.property(steps, (steps) => {
    const [table, model] = [new Table(Level), new Map()];
    for (const [index, [adds, short]] of steps.entries()) {
      const [long, name] = [short.map((key) => key + PADDING), short.join()];
      expect([table.get(long), table.has(long)]).toEqual([model.get(name), model.has(name)]);
      if (adds) {
        table.set(long, index);
        model.set(name, index);
      } else expect(table.delete(long)).toBe(model.delete(name));
    }
  });
  fc.assert(property, { numRuns: 30 });
});

it("puts no long text in a Map, where all of one length would collide", () => {
  const table = new Table();
  for (const end of "abc") table.set([PADDING + end], end);
  expect([...table.root(1).keys()].map((key) => typeof key)).toEqual(Array(3).fill("object"));
});

it.each([{}, { max: 50 }])(
  "tells apart large boards that differ in one cell, with %o",
  (options) => {
    const find = memoize((cells: Uint8Array) => cells.indexOf(1), { ...options, key: byValue });
    const board = (at: number) => new Uint8Array(20_000).fill(1, at, at + 1);
    const places = Array.from({ length: 50 }, (_, i) => 19_999 - 400 * i);
    for (const at of [...places, ...places]) expect(find(board(at))).toBe(at);
    expect(find.stats()).toEqual({ hits: 50, misses: 50, size: 50 });
    for (const at of places)
      expect([find.delete(board(at)), find.has(board(at))]).toEqual([true, false]);
  },
);
