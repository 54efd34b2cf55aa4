// Every operator and terminal beside the same thing in array methods, for the random pipelines.
// An entry gets a small number `n`, `spy`, which logs a callback's calls, and the log itself. It
// gives a way to build the step, and the array version. Items are numbers.
import { flow } from "@millrace/core";
import * as iter from "../../src/index.ts";
import { watched } from "./paths.ts";

const shift = (n) => (x) => (x * 3 + n) % 11;
const coarse = (n) => (x) => (x + n) % 3;
const test = (n) => (x) => (x + n) % 4 !== 0;
const rare = (n) => (x) => (x + n) % 5 === 0;
const mix = (n) => (total, x) => (total * 2 + x + n) % 13;

const total = (xs) => xs.reduce((a, b) => a + b, 0);
const upTo = (n) => Array.from({ length: Math.max(n, 0) }, (_, i) => i);
const same = (xs) => xs;
const thenNumber = (fn, n) => [fn, n];

function running(items, fn) {
  const totals = items.slice(0, 1);
  for (const item of items.slice(1)) totals.push(fn(totals.at(-1), item));
  return totals;
}

/** The length of the opening run of items that pass. */
function opening(xs, fn) {
  const end = xs.findIndex((x) => !fn(x));
  return end < 0 ? xs.length : end;
}

/** Calls `use` with the items and their keys. */
const byKeys = (use) => (xs, fn, n) => use(xs, xs.map(fn), n);
const startsRun = (keys) => (_, i) => i === 0 || keys[i] !== keys[i - 1];
const groups = (xs, keys) =>
  [...new Set(keys)].map((key) => [key, xs.filter((_, i) => keys[i] === key)]);
const allAt = (pick) => byKeys((xs, keys) => xs.filter((_, i) => keys[i] === pick(...keys)));
const windowsOf = (xs, size) => upTo(xs.length - size + 1).map((i) => xs.slice(i, i + size));

/** An entry for a step that takes one callback. */
const withCallback =
  (make, callback, withArrays, argsOf = (fn) => [fn]) =>
  (n, spy) => {
    const fn = spy(callback(n));
    return [
      () => make(...argsOf(fn, n)),
      (xs) => withArrays(xs, (...args) => fn(...args.slice(0, fn.arity)), n),
    ];
  };

/** Turns what an entry yields back into numbers, in a way that tells order and nesting apart. */
const digested = (entry) => (n, spy, log) => {
  const digest = (value) =>
    [...JSON.stringify(value)].reduce((sum, c) => (sum * 7 + c.charCodeAt(0)) % 97, 0);
  const [make, withArrays] = entry(n, spy, log);
  return [() => flow(make(), iter.map(digest)), (xs) => withArrays(xs).map(digest)];
};

/** An entry whose step gets each number as `convert` turns it. */
const over = (convert, make, withArrays) => () => [
  () => flow(iter.map(convert), make()),
  (xs) => withArrays(xs.map(convert)),
];

export const OPERATORS = {
  map: withCallback(iter.map, shift, (xs, fn) => xs.map(fn)),
  filter: withCallback(iter.filter, test, (xs, fn) => xs.filter(fn)),
  reject: withCallback(iter.reject, rare, (xs, fn) => xs.filter((x) => !fn(x))),
  compact: over(
    (x) => (x % 4 === 1 ? null : x),
    iter.compact,
    (xs) => xs.filter((x) => x !== null),
  ),
  flatMap: (n, spy, log = []) => {
    const fn = spy((x) =>
      n % 2 ? upTo(x % 3) : watched(upTo(x % 3), log, { name: `inner ${log.length}` }),
    );
    return [() => iter.flatMap(fn), (xs) => xs.flatMap((x) => [...fn(x)])];
  },
  flatten: over(
    (x) => upTo(x % 3),
    iter.flatten,
    (xs) => xs.flat(),
  ),
  take: (n) => [() => iter.take(n), (xs) => xs.slice(0, n)],
  drop: (n) => [() => iter.drop(n), (xs) => xs.slice(n)],
  takeLast: (n) => [() => iter.takeLast(n), (xs) => xs.slice(Math.max(xs.length - n, 0))],
  takeWhile: withCallback(iter.takeWhile, test, (xs, fn) => xs.slice(0, opening(xs, fn))),
  dropWhile: withCallback(iter.dropWhile, test, (xs, fn) => xs.slice(opening(xs, fn))),
  slice: (n) => [
    () => iter.slice(n % 3, n + 2, 2),
    (xs) => xs.slice(n % 3, n + 2).filter((_, i) => i % 2 === 0),
  ],
  scan: withCallback(iter.scan, mix, running),
  "scan from": withCallback(iter.scan, mix, (xs, fn, n) => running([n, ...xs], fn), thenNumber),
  enumerate: digested(() => [iter.enumerate, (xs) => [...xs.entries()]]),
  peek: withCallback(iter.peek, shift, byKeys(same)),
  chunk: digested((n) => [
    () => iter.chunk(n + 1),
    (xs) =>
      upTo(Math.ceil(xs.length / (n + 1))).map((i) => xs.slice(i * (n + 1), (i + 1) * (n + 1))),
  ]),
  windows: digested((n) => [() => iter.windows(n + 1), (xs) => windowsOf(xs, n + 1)]),
  pairwise: digested(() => [iter.pairwise, (xs) => windowsOf(xs, 2)]),
  groupRuns: digested(
    withCallback(
      iter.groupRuns,
      coarse,
      byKeys((xs, keys) =>
        upTo(xs.length)
          .filter(startsRun(keys))
          .map((start, i, starts) => [keys[start], xs.slice(start, starts[i + 1])]),
      ),
    ),
  ),
  unique: () => [iter.unique, (xs) => [...new Set(xs)]],
  uniqueBy: withCallback(
    iter.uniqueBy,
    shift,
    byKeys((xs, keys) => xs.filter((_, i) => keys.indexOf(keys[i]) === i)),
  ),
  dropRepeats: withCallback(
    iter.dropRepeats,
    coarse,
    byKeys((xs, keys) => xs.filter(startsRun(keys))),
  ),
  intersperse: (n) => [() => iter.intersperse(n), (xs) => xs.flatMap((x) => [n, x]).slice(1)],
};

/** Operators that are not stages. They keep few items, so that a pipeline of them stays small. */
const few = (make, withArrays) =>
  digested(() => [() => flow(iter.take(3), make()), (xs) => withArrays(xs.slice(0, 3))]);
const pairs = (allows) => (xs) =>
  xs.flatMap((a, i) => xs.flatMap((b, j) => (allows(i, j) ? [[a, b]] : [])));

export const BUFFERING = {
  reverse: () => [iter.reverse, (xs) => xs.toReversed()],
  sort: () => [iter.sort, (xs) => xs.toSorted((a, b) => a - b)],
  sortBy: (n) => [
    () => iter.sortBy(coarse(n), iter.desc(shift(n))),
    (xs) => xs.toSorted((a, b) => coarse(n)(a) - coarse(n)(b) || shift(n)(b) - shift(n)(a)),
  ],
  permutations: few(
    () => iter.permutations(2),
    pairs((i, j) => i !== j),
  ),
  combinations: few(
    () => iter.combinations(2),
    pairs((i, j) => i < j),
  ),
  combinationsWithReplacement: few(
    () => iter.combinationsWithReplacement(2),
    pairs((i, j) => i <= j),
  ),
  powerset: few(iter.powerset, (xs) => [
    [],
    ...xs.map((x) => [x]),
    ...pairs((i, j) => i < j)(xs),
    ...(xs.length === 3 ? [xs] : []),
  ]),
  // These two leave their source open for a reader that may yet come, so each is read to its end.
  cached: () => [() => flow(iter.cached(), iter.toArray()), same],
  tee: () => [
    () => flow(iter.tee(2), (branches) => iter.zip(...branches), iter.map(total), iter.toArray()),
    (xs) => xs.map((x) => 2 * x),
  ],
  "a generator function": () => [
    () =>
      function* twice(items) {
        for (const item of items) yield* [item, item];
      },
    (xs) => xs.flatMap((x) => [x, x]),
  ],
};

export const TERMINALS = {
  toArray: () => [iter.toArray, same],
  toSet: () => [iter.toSet, (xs) => new Set(xs)],
  toMap: over(
    (x) => [x % 3, x],
    iter.toMap,
    (pairs) => new Map(pairs),
  ),
  reduce: withCallback(iter.reduce, mix, (xs, fn, n) => xs.reduce(fn, n), thenNumber),
  forEach: withCallback(iter.forEach, shift, (xs, fn) => xs.forEach(fn)),
  count: () => [iter.count, (xs) => xs.length],
  sum: () => [iter.sum, total],
  summarize: (n) => [
    () => iter.summarize({ nth: iter.nth(n), total: iter.sum() }),
    (xs) => ({ nth: xs[n], total: total(xs) }),
  ],
  sumBy: withCallback(iter.sumBy, shift, (xs, fn) => total(xs.map(fn))),
  mean: () => [iter.mean, (xs) => (xs.length ? total(xs) / xs.length : undefined)],
  min: () => [iter.min, (xs) => (xs.length ? Math.min(...xs) : undefined)],
  max: () => [iter.max, (xs) => (xs.length ? Math.max(...xs) : undefined)],
  minBy: withCallback(iter.minBy, coarse, (xs, fn) => allAt(Math.min)(xs, fn)[0]),
  maxBy: withCallback(iter.maxBy, coarse, (xs, fn) => allAt(Math.max)(xs, fn)[0]),
  allMinBy: withCallback(iter.allMinBy, coarse, allAt(Math.min)),
  allMaxBy: withCallback(iter.allMaxBy, coarse, allAt(Math.max)),
  first: () => [iter.first, (xs) => xs[0]],
  last: () => [iter.last, (xs) => xs.at(-1)],
  nth: (n) => [() => iter.nth(n), (xs) => xs[n]],
  find: withCallback(iter.find, rare, (xs, fn) => xs.find(fn)),
  findIndex: withCallback(iter.findIndex, rare, (xs, fn) => xs.findIndex(fn)),
  some: withCallback(iter.some, rare, (xs, fn) => xs.some(fn)),
  every: withCallback(iter.every, test, (xs, fn) => xs.every(fn)),
  join: () => [() => iter.join(" "), (xs) => xs.join(" ")],
  keyBy: withCallback(
    iter.keyBy,
    coarse,
    byKeys((xs, keys) => new Map(xs.map((x, i) => [keys[i], x]))),
  ),
  groupBy: withCallback(
    iter.groupBy,
    coarse,
    byKeys((xs, keys) => new Map(groups(xs, keys))),
  ),
  countBy: withCallback(
    iter.countBy,
    coarse,
    byKeys((xs, keys) => new Map(groups(xs, keys).map(([key, group]) => [key, group.length]))),
  ),
  partition: withCallback(
    iter.partition,
    test,
    byKeys((xs, passes) => [true, false].map((side) => xs.filter((_, i) => passes[i] === side))),
  ),
  topK: withCallback(
    iter.topK,
    coarse,
    byKeys((xs, keys, n) =>
      upTo(xs.length)
        .sort((i, j) => keys[j] - keys[i])
        .slice(0, n)
        .map((i) => xs[i]),
    ),
    (fn, n) => [n, fn],
  ),
};
