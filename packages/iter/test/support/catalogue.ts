// Every operator and terminal beside the same thing in array methods, for the random pipelines.
// An entry gets a small number `n`, and `spy`, which logs a callback's calls. Items are numbers.
import * as iter from "../../src/index.ts";

function running(items, fn) {
  const totals = items.slice(0, 1);
  for (const item of items.slice(1)) totals.push(fn(totals.at(-1), item));
  return totals;
}

/** An entry for a step that takes one callback. */
const withCallback = (make, callback, withArrays) => (n, spy) => {
  const fn = spy(callback(n));
  return [() => make(fn), (xs) => withArrays(xs, (...args) => fn(...args.slice(0, fn.arity)), n)];
};

const shift = (n) => (x) => (x * 3 + n) % 11;
const test = (n) => (x) => (x + n) % 3 !== 0;
const mix = (n) => (total, x) => (total * 2 + x + n) % 13;
const total = (xs) => xs.reduce((a, b) => a + b, 0);

export const OPERATORS = {
  map: withCallback(iter.map, shift, (xs, fn) => xs.map(fn)),
  filter: withCallback(iter.filter, test, (xs, fn) => xs.filter(fn)),
  take: (n) => [() => iter.take(n), (xs) => xs.slice(0, n)],
  drop: (n) => [() => iter.drop(n), (xs) => xs.slice(n)],
  scan: withCallback(iter.scan, mix, running),
  "scan from": (n, spy) => {
    const fn = spy(mix(n));
    return [() => iter.scan(fn, n), (xs) => running([n, ...xs], fn)];
  },
};

export const TERMINALS = {
  toArray: () => [iter.toArray, (xs) => xs],
  sum: () => [iter.sum, total],
  mean: () => [iter.mean, (xs) => (xs.length ? total(xs) / xs.length : undefined)],
  minBy: withCallback(iter.minBy, shift, (xs, fn) => {
    const keys = xs.map(fn);
    return xs[keys.indexOf(Math.min(...keys))];
  }),
  reduce: (n, spy) => {
    const fn = spy(mix(n));
    return [() => iter.reduce(fn, n), (xs) => xs.reduce((a, x) => fn(a, x), n)];
  },
};
