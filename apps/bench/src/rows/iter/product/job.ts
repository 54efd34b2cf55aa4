// What the rows that score every combination of three axes have in common.
import { list } from "../../../harness/inputs.ts";
import { type Contender, fromNode } from "../../../harness/row.ts";
import { add } from "../sum/job.ts";

export type Axes = readonly [number[], number[], number[]];

export interface Job<Cell> {
  /** Makes one combination, for the contenders that cannot. */
  readonly cell: (x: number, y: number, z: number) => Cell;
  readonly score: (cell: Cell) => number;
}

type Scorer<Cell> = Contender<Job<Cell>, Axes, number>;

export function inputs(): Axes[] {
  const axis = (start: number): number[] => list(10, (index) => start + index);
  return list(4, (shift) => [axis(shift), axis(shift + 10), axis(shift + 20)]);
}

export const byHand = <Cell>(): Record<string, Scorer<Cell>> => ({
  "for loops":
    ({ cell, score }) =>
    ([xs, ys, zs]) => {
      let total = 0;
      for (const x of xs) for (const y of ys) for (const z of zs) total += score(cell(x, y, z));
      return total;
    },
});

/** The peers with no product of their own. They nest `flatMap`, and score in the innermost step. */
export const nesting = <Cell>(): Record<string, Scorer<Cell>> => ({
  "array methods":
    ({ cell, score }) =>
    ([xs, ys, zs]) =>
      xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => score(cell(x, y, z))))).reduce(add, 0),
  fxts: async ({ cell, score }) => {
    const { flatMap, map, sum } = await import("@fxts/core");
    return ([xs, ys, zs]) =>
      sum(flatMap((x) => flatMap((y) => map((z) => score(cell(x, y, z)), zs), ys), xs));
  },
  "iter-tools": async ({ cell, score }) => {
    const { flatMap, map, reduce } = await import("iter-tools");
    return ([xs, ys, zs]) =>
      reduce(
        0,
        add,
        flatMap((x) => flatMap((y) => map((z) => score(cell(x, y, z)), zs), ys), xs),
      );
  },
  "iterator helpers": fromNode(
    22,
    ({ cell, score }) =>
      ([xs, ys, zs]) =>
        xs
          .values()
          .flatMap((x) => ys.values().flatMap((y) => zs.values().map((z) => score(cell(x, y, z)))))
          .reduce(add, 0),
  ),
  itertools: async ({ cell, score }) => {
    const { flatmap, map, sum } = await import("itertools");
    return ([xs, ys, zs]) =>
      sum(flatmap(xs, (x) => flatmap(ys, (y) => map(zs, (z) => score(cell(x, y, z))))));
  },
  remeda: async ({ cell, score }) => {
    const { flatMap, map, sum } = await import("remeda");
    return ([xs, ys, zs]) =>
      sum(flatMap(xs, (x) => flatMap(ys, (y) => map(zs, (z) => score(cell(x, y, z))))));
  },
});
