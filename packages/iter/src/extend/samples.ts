import type { Stage } from "../engine/stage.ts";
import type * as operators from "../operators/index.ts";
import type * as terminals from "../terminals/index.ts";
import type * as stages from "./stages.ts";
import {
  allMaxByStage,
  allMinByStage,
  chunkStage,
  compactStage,
  countByStage,
  countStage,
  dropRepeatsStage,
  dropStage,
  dropWhileStage,
  enumerateStage,
  everyStage,
  filterStage,
  findIndexStage,
  findStage,
  firstStage,
  flatMapStage,
  flattenStage,
  forEachStage,
  groupByStage,
  groupRunsStage,
  intersperseStage,
  joinStage,
  keyByStage,
  lastStage,
  mapStage,
  maxByStage,
  maxStage,
  meanStage,
  minByStage,
  minStage,
  nthStage,
  pairwiseStage,
  partitionStage,
  peekStage,
  reduceStage,
  rejectStage,
  scanStage,
  sliceStage,
  someStage,
  sumByStage,
  summarizeStage,
  sumStage,
  takeLastStage,
  takeStage,
  takeWhileStage,
  toArrayStage,
  toMapStage,
  topKStage,
  toSetStage,
  uniqueByStage,
  uniqueStage,
  windowsStage,
} from "./stages.ts";

type Name = keyof typeof operators | keyof typeof terminals;

/** TypeScript rejects an operator or terminal that is missing here, or from `stages.ts`. */
type Samples = {
  readonly [Op in Name]: readonly [
    make: (typeof stages)[`${Op}Stage`],
    ...samples: Parameters<(typeof stages)[`${Op}Stage`]>[],
  ];
};

/** The same as an entry of any one operator. */
export type Entry = readonly [make: (...args: unknown[]) => Stage, ...samples: unknown[][]];

const callback = (): void => {};

/**
 * Each operator's stage function, and arguments that show every shape that its stage can have. For
 * each number of arguments, the usual shape comes first.
 */
export const SAMPLES: Samples = {
  chunk: [chunkStage, [1]],
  compact: [compactStage, []],
  drop: [dropStage, [1]],
  dropRepeats: [dropRepeatsStage, [], [callback], [undefined]],
  dropWhile: [dropWhileStage, [callback]],
  enumerate: [enumerateStage, [], [1]],
  filter: [filterStage, [callback]],
  flatMap: [flatMapStage, [callback]],
  flatten: [flattenStage, []],
  groupRuns: [groupRunsStage, [], [callback], [undefined]],
  intersperse: [intersperseStage, [1]],
  map: [mapStage, [callback]],
  pairwise: [pairwiseStage, []],
  peek: [peekStage, [callback]],
  reject: [rejectStage, [callback]],
  scan: [scanStage, [callback], [callback, 0]],
  slice: [sliceStage, [0], [0, 1], [0, 0], [0, 1, 1], [0, 0, 1]],
  take: [takeStage, [1], [0]],
  takeLast: [takeLastStage, [1], [0]],
  takeWhile: [takeWhileStage, [callback]],
  unique: [uniqueStage, []],
  uniqueBy: [uniqueByStage, [callback]],
  windows: [windowsStage, [1]],
  allMaxBy: [allMaxByStage, [callback]],
  allMinBy: [allMinByStage, [callback]],
  count: [countStage, []],
  countBy: [countByStage, [callback]],
  every: [everyStage, [callback]],
  find: [findStage, [callback]],
  findIndex: [findIndexStage, [callback]],
  first: [firstStage, []],
  forEach: [forEachStage, [callback]],
  groupBy: [groupByStage, [callback]],
  join: [joinStage, [], [","]],
  keyBy: [keyByStage, [callback]],
  last: [lastStage, []],
  max: [maxStage, []],
  maxBy: [maxByStage, [callback]],
  mean: [meanStage, []],
  min: [minStage, []],
  minBy: [minByStage, [callback]],
  nth: [nthStage, [1]],
  partition: [partitionStage, [callback]],
  reduce: [reduceStage, [callback, 0]],
  some: [someStage, [callback]],
  sum: [sumStage, []],
  sumBy: [sumByStage, [callback]],
  summarize: [summarizeStage, [{}]],
  toArray: [toArrayStage, []],
  toMap: [toMapStage, []],
  toSet: [toSetStage, []],
  topK: [topKStage, [1, callback]],
};
