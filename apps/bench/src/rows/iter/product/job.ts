// What the rows that score every combination of three axes have in common.
import { list } from "../../../harness/inputs.ts";
import { type Contender, fromNode } from "../../../harness/row.ts";
import { source } from "../../../harness/source.ts";
import { ADD } from "../sum/job.ts";

export type Axes = readonly [number[], number[], number[]];

export interface Job {
  /** What the items of the three axes are called. The order varies, as in a program's grids. */
  readonly names: readonly [string, string, string];
  /** An expression in those names. */
  readonly score: string;
}

export const variants: Job[] = [
  { names: ["a", "b", "c"], score: "a * b + c" },
  { names: ["a", "c", "b"], score: "a - b * c" },
  { names: ["b", "a", "c"], score: "a / 4 + b" },
  { names: ["b", "c", "a"], score: "a ^ c" },
  { names: ["c", "a", "b"], score: "Math.max(a, b, c)" },
  { names: ["c", "b", "a"], score: "(a + b + c) % 7" },
  { names: ["x", "y", "z"], score: "y > 15 ? z : 0" },
];

type Scorers = Record<string, Contender<Job, Axes, number>>;

export function inputs(): Axes[] {
  const axis = (start: number): number[] => list(10, (index) => start + index);
  return list(4, (shift) => [axis(shift), axis(shift + 10), axis(shift + 20)]);
}

export const byHand: Scorers = {
  "for loops": source(
    {},
    ({ names: [x, y, z], score }) => `([xs, ys, zs]) => {
      let total = 0;
      for (const ${x} of xs) for (const ${y} of ys) for (const ${z} of zs) total += ${score};
      return total;
    }`,
  ),
};

const dataFirst = ({ names: [x, y, z], score }: Job): string =>
  `([xs, ys, zs]) => sum(flatMap(xs, (${x}) => flatMap(ys, (${y}) => map(zs, (${z}) => ${score}))))`;

const dataLast = ({ names: [x, y, z], score }: Job): string =>
  `flatMap((${x}) => flatMap((${y}) => map((${z}) => ${score}, zs), ys), xs)`;

/** `start` is what follows an array to give the object that has the methods. */
const methods =
  (start: string) =>
  ({ names: [x, y, z], score }: Job): string =>
    `([xs, ys, zs]) => xs${start}
      .flatMap((${x}) => ys${start}.flatMap((${y}) => zs${start}.map((${z}) => ${score})))
      .reduce(${ADD}, 0)`;

/** Only es-toolkit has a product of its own. The rest nest `flatMap`, and score innermost. */
export const peers: Scorers = {
  "array methods": source({}, methods("")),
  "es-toolkit": source(
    { "es-toolkit": ["cartesianProduct", "sumBy"] },
    ({ names, score }) =>
      `([xs, ys, zs]) => sumBy(cartesianProduct(xs, ys, zs), ([${names}]) => ${score})`,
  ),
  fxts: source(
    { "@fxts/core": ["flatMap", "map", "sum"] },
    (job) => `([xs, ys, zs]) => sum(${dataLast(job)})`,
  ),
  "iter-tools": source(
    { "iter-tools": ["flatMap", "map", "reduce"] },
    (job) => `([xs, ys, zs]) => reduce(0, ${ADD}, ${dataLast(job)})`,
  ),
  "iterator helpers": fromNode(22, source({}, methods(".values()"))),
  itertools: source({ itertools: ["flatmap as flatMap", "map", "sum"] }, dataFirst),
  remeda: source({ remeda: ["flatMap", "map", "sum"] }, dataFirst),
};
