import { flow, partial, partialNamed } from "@millrace/core";
import { matrix } from "@millrace/matrix";
import { encodeValue, task } from "@millrace/task";
import { findIn, IsolatedCalls, readPlan, writePlan } from "@millrace/task/extend";
import { expect, test } from "vitest";

const apply = task("apply", (data, visit) => visit(data));
const list = (length) => Array.from({ length }, (_, i) => i + 1);

function isolate(fn) {
  const { text, tasks } = writePlan("test", fn);
  return new IsolatedCalls(readPlan("test", text, findIn("test", tasks)));
}

/** The released outcomes of `count` calls of `visit` with the bound data and the call's position. */
function outcomesOf(data, count, visit) {
  const calls = isolate(partial(apply, data));
  const outcomes = [];
  while (outcomes.length < count) {
    const position = outcomes.length + calls.held;
    if (position === count) outcomes.push(...calls.flush());
    else outcomes.push(...calls.finish(calls.fn((own) => visit(own, position))));
  }
  return outcomes;
}

test.each([
  ["a sorted list", [9, 1, 5], (xs) => xs.sort()],
  ["a zero that changes sign", [0], (xs) => xs.fill(-0)],
  ["a field on a list", [1], (xs) => Object.assign(xs, { seen: true })],
  ["a typed array", Float64Array.of(1, 2), (xs) => xs.reverse()],
  ["a transferred array", Uint8Array.of(1), (xs) => structuredClone(0, { transfer: [xs.buffer] })],
  ["a buffer", Buffer.from("ab"), (bytes) => bytes.fill(0)],
  ["a map's value", new Map([[1, [2]]]), (map) => map.get(1).pop()],
  ["a set's order", new Set([1, 2]), (set) => set.delete(1) && set.add(1)],
  ["a date", new Date(0), (date) => date.setTime(5)],
  ["a matrix", matrix([1, 2, 3, 4], [2, 2]), (m) => m.toStrided().data.fill(0)],
  [
    "a record's order",
    { a: 1, b: 2 },
    (record) => delete record.a && Object.assign(record, { a: 1 }),
  ],
  ["a bare record", Object.assign(Object.create(null), { a: 1 }), (record) => record.a++],
  ["a key named __proto__", JSON.parse('{"__proto__":[1]}'), (o) => Object.values(o)[0].pop()],
  ["a cycle", { rows: [[1]] }, (data) => data.rows[0].fill(data)],
  ["a frozen change", [2, 1], (xs) => Object.freeze(xs.sort())],
  ["an instance in place of a list", { xs: [1] }, (data) => Object.assign(data, { xs: /a/ })],
])("each call begins with the data as it was: %s", (_name, data, change) => {
  const seen = outcomesOf(data, 3, (own) => [encodeValue(own), change(own)][0]);
  expect(seen).toEqual(Array(3).fill(encodeValue(data)));
});

test("finds data at any depth of a recipe", () => {
  const pop = task("pop", ({ xs }) => xs.pop());
  const take = task("take", (xs, x) => x + xs.pop());
  const calls = isolate(flow(partialNamed(pop, { xs: [1, 2] }), partial(take, [10, 20])));
  expect([1, 2, 3].flatMap(() => calls.finish(calls.fn({})))).toEqual([22, 22, 22]);
});

test.each([
  ["a list", list(50_000), (xs) => xs],
  ["a typed array", Float64Array.from(list(50_000)), (xs) => xs],
  ["a row", { rows: list(50).map(() => list(2000)) }, ({ rows }) => rows[17]],
  ["a map", new Map(list(2000).map((i) => [i, list(i === 7 ? 2000 : 1)])), (map) => map.get(7)],
])("a late change to one item of large data reaches no outcome: %s", (_name, data, reach) => {
  const runs = Array(400).fill(0);
  const seen = outcomesOf(data, 400, (own, position) => {
    runs[position]++;
    const xs = reach(own);
    return position === 200 || position === 398 ? xs[1234]++ : xs[1234];
  });
  expect(seen).toEqual(Array(400).fill(1235));
  expect(Math.max(...runs)).toBeLessThanOrEqual(2);
});

test("large data that later calls reverse, and so put back, reaches no outcome", () => {
  const first = (xs, position) => [xs[0], position >= 20 && xs.reverse()][0];
  expect(outcomesOf(list(50_000), 40, first)).toEqual(Array(40).fill(1));
});

test.each([4, 50_000])("only what changed is copied, beside a scratch list of %i", (length) => {
  const copies = new Set();
  let calls = 0;
  const data = { series: list(50_000), scratch: new Float64Array(length) };
  const seen = outcomesOf(data, 100, ({ series, scratch }) => {
    calls++;
    copies.add(series);
    return scratch[1]++;
  });
  expect([seen, copies.size, calls]).toEqual([Array(100).fill(0), 1, 100]);
});

test("a task that remembers which list it has sorted gets a new one", () => {
  const sorted = new WeakSet();
  const least = (xs) => (sorted.has(xs) || sorted.add(xs.sort())) && xs[0];
  expect(outcomesOf([9, 1, 5], 3, least)).toEqual([1, 1, 1]);
});
