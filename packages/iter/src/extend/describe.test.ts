import { expect, it } from "vitest";
import { checkFormat, stageShapes } from "./index.ts";
import { SAMPLES } from "./samples.ts";

const inWords = (shape) =>
  shape.kind === "machine"
    ? `(${[...(shape.hasCallback ? ["callback"] : []), ...Object.keys(shape.methods)].join(" ")})`
    : shape.kind;

// Compiled code is written for these shapes. A new operator adds a line, but a change to a line
// needs a new format.
it("the shapes of format 1 are as they were", () => {
  checkFormat(1);
  const lines = Object.keys(SAMPLES).flatMap((name) =>
    [0, 1, 2, 3].flatMap((count) => {
      const shapes = stageShapes(name, count);
      return shapes.length > 0 ? [`${name}/${count}: ${shapes.map(inWords).join(" or ")}`] : [];
    }),
  );
  expect(lines.join("\n")).toMatchInlineSnapshot(`
    "chunk/1: (output after)
    compact/0: ()
    drop/1: ()
    dropRepeats/0: ()
    dropRepeats/1: (callback) or ()
    dropWhile/1: (callback needsAnswer)
    enumerate/0: (output)
    enumerate/1: (output)
    filter/1: filter
    flatMap/1: (callback outputs)
    flatten/0: (outputs)
    groupRuns/0: (output after)
    groupRuns/1: (callback output after) or (output after)
    intersperse/1: (outputs)
    map/1: map
    pairwise/0: (output)
    peek/1: (callback)
    reject/1: (callback)
    scan/1: (callback needsAnswer carried output)
    scan/2: (callback needsAnswer carried output before)
    slice/1: ()
    slice/2: () or (before)
    slice/3: () or (before)
    take/1: () or (before)
    takeLast/1: (after) or (before)
    takeWhile/1: (callback)
    unique/0: ()
    uniqueBy/1: (callback)
    windows/1: (output)
    allMaxBy/1: (callback result)
    allMinBy/1: (callback result)
    count/0: (result)
    countBy/1: (callback result)
    every/1: (callback result)
    find/1: (callback result)
    findIndex/1: (callback result)
    first/0: (result)
    forEach/1: (callback result)
    groupBy/1: (callback result)
    join/0: (result)
    join/1: (result)
    keyBy/1: (callback result)
    last/0: (result)
    max/0: (result)
    maxBy/1: (callback result)
    mean/0: (result)
    min/0: (result)
    minBy/1: (callback result)
    nth/1: (result)
    partition/1: (callback result)
    reduce/2: (callback carried result)
    some/1: (callback result)
    sum/0: (result)
    sumBy/1: (callback result)
    summarize/1: (callback carried result)
    toArray/0: (result)
    toMap/0: (result)
    toSet/0: (result)
    topK/2: (callback result)"
  `);
});

it("known arguments settle the shape, unless they are wrong", () => {
  expect(stageShapes("take", 1, [0]).map(inWords)).toEqual(["(before)"]);
  expect(stageShapes("take", 1, [5]).map(inWords)).toEqual(["()"]);
  expect(stageShapes("take", 1, ["five"])).toEqual(stageShapes("take", 1));
});

it("has no shape for another name, or another number of arguments", () => {
  expect([stageShapes("toString", 0), stageShapes("take", 2, [1, 2])]).toEqual([[], []]);
});
