import { row } from "../../harness/row.ts";
import { source } from "../../harness/source.ts";
import { time } from "../../meters/time.ts";
import { type AsyncNumbers, thousandAsyncNumbers } from "../iter/data/numbers.ts";
import { asyncIter } from "../iter/job/imports.ts";
import {
  ADD,
  asArguments,
  asMethods,
  asStatements,
  type Steps,
  variants,
} from "../iter/sum/job.ts";

export default row<Steps, AsyncNumbers, Promise<number>>({
  name: "async-sum",
  title: "map, filter, map, sum with sync callbacks over 1,000 async items",
  baseline: "for await",
  targets: [{ meter: time, ratio: 1.5 }],
  variants,
  inputs: thousandAsyncNumbers,
  byHand: {
    "for await": source(
      {},
      (steps) => `async (numbers) => {
      let total = 0;
      for await (let x of numbers()) { ${asStatements(steps)} }
      return total;
    }`,
    ),
  },
  millrace: source(
    asyncIter("map", "filter", "sum"),
    (steps) => `(numbers) => pipe(numbers(), ${asArguments(steps)})`,
  ),
  peers: {
    fxts: source(
      { "@fxts/core": ["map", "filter", "sum"] },
      ({ f, keep, g }) => `(numbers) => sum(map(${g}, filter(${keep}, map(${f}, numbers()))))`,
    ),
    "iter-tools": source(
      { "iter-tools": ["asyncMap", "asyncFilter", "asyncReduce"] },
      ({ f, keep, g }) => `(numbers) =>
        asyncReduce(0, ${ADD}, asyncMap(${g}, asyncFilter(${keep}, asyncMap(${f}, numbers()))))`,
    ),
    "Node streams": source(
      { "node:stream": ["Readable"] },
      (steps) => `(numbers) => Readable.from(numbers())${asMethods(steps)}`,
    ),
  },
});
