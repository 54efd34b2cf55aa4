import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { makeProject } from "../../src/runtimes/project.ts";
import { answersOf, useProject } from "./support.ts";

const project = useProject("copies");

beforeAll(() => {
  makeProject(join(project, "second"));
  cpSync(join(project, "load.mjs"), join(project, "second/load.mjs"));
});

test.each([
  ["esm", "cjs"],
  ["cjs", "esm"],
  ["second", "esm"],
])("what the %s copy makes, the %s copy can use", async (a, b) => {
  expect(await answersOf(project, process.execPath, "main.mjs", a, b)).toEqual({
    shared: [],
    recipes: {
      flow: "flow(abs, sqrt, round)",
      partial: ["partial(min, _, 9, 7)", 7],
      late: 4,
      curry: 32,
      bounce: "done",
      unwrap: true,
    },
    fusion: { total: 15_000 ** 2, loops: 1 },
    sequences: {
      twice: [30, 20, 10, 30, 20, 10],
      sorted: [-3, 2, 1],
      grid: 6,
      oneShot: [[1], true],
      async: [4, 3],
    },
    settings: true,
    memos: [true, false, "memoize(count(), { key: byValue })"],
    matrices: {
      isMatrix: true,
      sum: "2,4,6,8",
      selected: [1, 1, 2],
      masked: "3,4",
      labelled: { x: "q", y: 6 },
      npy: [
        [1, 2],
        [3, 4],
      ],
      decoded: [
        [1, 2],
        [3, 4],
      ],
    },
    tasks: { sameKey: true, rebuilt: "3,2" },
    stores: ["1,1,1,1", "1,1,1,1"],
    executors: {
      mapped: [2, 4],
      recipe: 4,
      sent: [2, 1],
      returned: true,
      error: [true, "too far", "a cliff"],
    },
    sweeps: { values: [10, 20, 30], cached: 1, sameReport: true },
    refusals: [true, expect.stringContaining("late")],
  });
});
