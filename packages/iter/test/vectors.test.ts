import { readFileSync } from "node:fs";
import { pipe } from "@millrace/core";
import { describe, expect, it } from "vitest";
import * as iter from "../src/index.ts";
import { onPath, PATHS } from "./support/paths.ts";

const cases = readFileSync(new URL("vectors/iter.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const CALLBACKS = {
  isEven: (x) => x % 2 === 0,
  isPositive: (x) => x > 0,
  lessThan3: (x) => x < 3,
  mod3: (x) => ((x % 3) + 3) % 3,
  abs: Math.abs,
  negate: (x) => 0 - x,
  square: (x) => x * x,
  add: (a, b) => a + b,
  max: Math.max,
};

/** Cases that start from several inputs, or none. */
const SOURCES = {
  range: (_, { start, stop, step }) => iter.range(start, stop, step),
  product: (inputs, { repeat }) => iter.cartesian(...Array(repeat).fill(inputs).flat()),
  zip: (inputs) => iter.zip(...inputs),
  zipStrict: (inputs) => iter.zipStrict(...inputs),
  zipLongest: (inputs, { fill }) =>
    iter.map((row) => row.map((x) => x ?? fill))(iter.zipLongest(...inputs)),
  chain: (inputs) => iter.concat(...inputs),
  interleave: (inputs) => iter.interleave(...inputs),
  mergeSorted: (inputs) => iter.mergeSorted(...inputs),
  nthProduct: (inputs, { index }) => iter.nthCartesian(index, ...inputs),
};

const STEPS = {
  permutations: ({ r }) => iter.permutations(r ?? undefined),
  combinations: ({ r }) => iter.combinations(r),
  combinationsWithReplacement: ({ r }) => iter.combinationsWithReplacement(r),
  powerset: () => iter.powerset(),
  slice: ({ start, stop, step }) => iter.slice(start, stop, step),
  takeWhile: ({ pred }) => iter.takeWhile(CALLBACKS[pred]),
  dropWhile: ({ pred }) => iter.dropWhile(CALLBACKS[pred]),
  scan: ({ fn, ...initial }) => iter.scan(CALLBACKS[fn], ...Object.values(initial)),
  pairwise: () => iter.pairwise(),
  windows: ({ size }) => iter.windows(size),
  chunk: ({ size }) => iter.chunk(size),
  uniqueBy: ({ key }) => iter.uniqueBy(CALLBACKS[key]),
  dedupe: ({ key }) => iter.dropRepeats(CALLBACKS[key]),
  intersperse: ({ sep }) => iter.intersperse(sep),
  partition: ({ pred }) => iter.partition(CALLBACKS[pred]),
  sortBy: ({ keys }) =>
    iter.sortBy(
      ...keys.map(({ key, desc }) => (desc ? iter.desc(CALLBACKS[key]) : CALLBACKS[key])),
    ),
  topK: ({ k, key }) => iter.topK(k, CALLBACKS[key]),
  minBy: ({ key }) => iter.minBy(CALLBACKS[key]),
  maxBy: ({ key }) => iter.maxBy(CALLBACKS[key]),
  groupRuns: ({ key }) => iter.groupRuns(CALLBACKS[key]),
  groupBy: ({ key }) => iter.groupBy(CALLBACKS[key]),
  countBy: ({ key }) => iter.countBy(CALLBACKS[key]),
};

function answer({ fn, input, inputs, args }) {
  const result = fn in SOURCES ? SOURCES[fn](inputs, args) : pipe(input, STEPS[fn](args));
  return typeof result === "object" ? pipe(result, iter.toArray()) : result;
}

it("has all the reference cases", () => {
  expect(cases).toHaveLength(908);
});

describe.each(PATHS)("gives Python's answers on the %s path", (path) => {
  it.each([...new Set(cases.map(({ fn }) => fn))])("%s", (name) => {
    for (const vector of cases.filter(({ fn }) => fn === name)) {
      const run = () => onPath(path, () => answer(vector));
      if (vector.expect.error) expect(run, vector.id).toThrow(RangeError);
      else expect(run(), vector.id).toEqual(vector.expect);
    }
  });
});
