import { flow, pipe } from "@millrace/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as iter from "../src/index.ts";

import { OPERATORS } from "./support/catalogue.ts";

const itself = (x) => x;

describe("a wrong argument is refused when the step is built", () => {
  it.each([
    [() => iter.map(3), "map: fn must be a function, got 3"],
    [() => iter.filter(), "filter: test must be a function, got undefined"],
    [() => iter.take(-1), "take: count must be a whole number of 0 or more, got -1"],
    [() => iter.drop(1.5), "drop: count must be a whole number of 0 or more, got 1.5"],
    [() => iter.reduce(Math.max), "reduce: initial must be given, got undefined"],
    [() => iter.chunk(-1), "chunk: size must be a whole number of 1 or more, got -1"],
    [() => iter.windows(1.5), "windows: size must be a whole number of 1 or more, got 1.5"],
    [
      () => iter.takeLast(Number.NaN),
      "takeLast: count must be a whole number of 0 or more, got NaN",
    ],
    [() => iter.slice(0, 5, 0), "slice: step must be a whole number of 1 or more, got 0"],
    [() => iter.nth(-1), "nth: index must be a whole number of 0 or more, got -1"],
    [() => iter.topK(2), "topK: key must be a function, got undefined"],
    [() => iter.zip([], 2), "zip: input 2 must be a sync iterable, got 2"],
    [() => pipe([1], iter.sum), "sum: the argument must be left out, as in sum(), got an array"],
  ])("case %#", (build, message) => {
    expect(build).toThrow(message);
  });
});

it("a missing key never wins, and the first of a tie does", () => {
  for (const missing of [Number.NaN, undefined, null, new Date(Number.NaN)]) {
    expect(pipe([missing, 3, 1], iter.minBy(itself))).toBe(1);
    expect(pipe([3, missing, 1], iter.minBy(itself))).toBe(1);
    expect(pipe([missing], iter.minBy(itself))).toBeUndefined();
  }
  expect(pipe([2, -1, 1], iter.minBy(Math.abs))).toBe(-1);
});

it("a reused `reduce` shares its start value, unless it is built anew", () => {
  const append = (list, item) => list.push(item) && list;
  const shared = flow(iter.reduce(append, []));
  expect(shared([1])).toBe(shared([2]));
  const fresh = (items) => pipe(items, iter.reduce(append, []));
  expect([fresh([1]), fresh([2])]).toEqual([[1], [2]]);
});

it("forgotten brackets are caught for every step that needs no argument", () => {
  const names =
    `compact flatten enumerate pairwise groupRuns unique dropRepeats reverse sort powerset
    permutations cached toArray toSet toMap count sum mean min max first last join`.split(/\s+/);
  for (const [name, step] of Object.entries(iter).filter(([name]) => names.includes(name))) {
    expect(() => pipe([1], step)).toThrow(new RegExp(`^${name}: .* got an array`));
  }
});

it("empty input gives 0 for a total, and undefined where there is no answer", () => {
  for (const step of [iter.sum(), iter.count(), iter.sumBy(itself)]) expect(step([])).toBe(0);
  const steps = [
    iter.min(),
    iter.max(),
    iter.mean(),
    iter.first(),
    iter.last(),
    iter.maxBy(itself),
  ];
  for (const step of steps) expect(step([])).toBeUndefined();
});

it("min and max give NaN if any item is", () => {
  for (const items of [
    [Number.NaN, 3, 1],
    [3, Number.NaN, 1],
    [3, 1, Number.NaN],
  ]) {
    expect([iter.min()(items), iter.max()(items)]).toEqual([Number.NaN, Number.NaN]);
  }
  expect(() => iter.min()([1, undefined])).toThrow("min: each item must be a value; see compact()");
});

it("every ranking agrees with sortBy, for keys of any kind", () => {
  const missing = fc.constantFrom(undefined, null, Number.NaN);
  const kinds = [
    fc.integer({ min: -3, max: 3 }),
    fc.string(),
    fc.boolean(),
    fc.bigInt(),
    fc.date(),
  ];
  const lists = fc.oneof(...kinds.map((kind) => fc.array(fc.oneof(kind, kind, missing))));
  fc.assert(
    fc.property(lists, fc.nat(8), (keys, k) => {
      const rows = keys.map((key, id) => ({ key, id }));
      const key = (row) => row.key;
      const winner = ([row]) =>
        Number.isNaN((row?.key ?? Number.NaN).valueOf()) ? undefined : row;
      const falling = [...iter.sortBy(iter.desc(key))(rows)];
      expect(iter.topK(k, key)(rows)).toEqual(falling.slice(0, k));
      expect(iter.maxBy(key)(rows)).toBe(winner(falling));
      expect(iter.minBy(key)(rows)).toBe(winner([...iter.sortBy(key)(rows)]));
    }),
    { numRuns: 500 },
  );
});

it.each([
  ["minBy", iter.minBy(itself)],
  ["allMaxBy", iter.allMaxBy(itself)],
  ["topK", iter.topK(2, itself)],
  ["sortBy", flow(iter.sortBy(itself), iter.toArray())],
])("%s refuses keys that have no sensible order", (name, step) => {
  expect(() => step([[10], [9]])).toThrow(
    `${name}: a key must be a number, text, a boolean or a date`,
  );
  expect(() => step([1, "a"])).toThrow(new RegExp(`^${name}: a key must be .*, as another is`));
});

it("topK lets go of the items that are out of the running", async () => {
  const rows = [];
  const source = iter.map((n) => rows[rows.push(new WeakRef({ n })) - 1].deref())(iter.range(1000));
  const stage = iter.topK(3, (row) => row.n)[Symbol.for("millrace.stage.1")];
  const machine = new stage.kind(stage.setting);
  iter.count()(iter.map((row) => machine.accept(row, row.n))(source));
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  expect(rows.filter((row) => row.deref())).toHaveLength(3);
  expect(machine.result()).toEqual([{ n: 999 }, { n: 998 }, { n: 997 }]);
});

it("a take before a flatten counts the outer items", () => {
  expect([...pipe([[1], [2]], iter.take(1), iter.flatten())]).toEqual([1]);
  expect(() => [...iter.flatten()([1])]).toThrow(
    "flatten: each thing to flatten must be a sync iterable, got 1",
  );
});

it("no streaming operator reads far ahead in an endless source", () => {
  for (const [name, entry] of Object.entries(OPERATORS).filter(([name]) => name !== "takeLast")) {
    let pulled = 0;
    let closed = 0;
    function* endless() {
      try {
        for (;;) yield pulled++;
      } finally {
        closed++;
      }
    }
    pipe(endless(), entry(1, itself)[0](), iter.take(3), iter.toArray());
    expect([name, pulled <= 6, closed]).toEqual([name, true, 1]);
  }
});

it.each(["__proto__", "constructor"])("%s is an ordinary key", (key) => {
  expect([...iter.groupBy(itself)([key])]).toEqual([[key, [key]]]);
  expect([...iter.countBy(itself)([key, key])]).toEqual([[key, 2]]);
  expect([...iter.keyBy(itself)([key])]).toEqual([[key, key]]);
});

it("NaN counts as equal to itself", () => {
  const twice = [Number.NaN, Number.NaN];
  for (const step of [iter.unique(), iter.dropRepeats(), iter.groupRuns()]) {
    expect([...step(twice)]).toHaveLength(1);
  }
});

it("a window or chunk can be changed without harm to the next", () => {
  const emptied = iter.map((items) => items.splice(0));
  expect([...pipe("abc", iter.windows(2), emptied)].join(" ")).toBe("a,b b,c");
  expect([...pipe("abc", iter.chunk(2), emptied)].join(" ")).toBe("a,b c");
});
