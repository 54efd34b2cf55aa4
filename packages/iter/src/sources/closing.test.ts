import { pipe } from "@millrace/core";
import { describe, expect, it } from "vitest";
import { onPath, PATHS, watched } from "../../test/support/paths.ts";
import { BaseIterator } from "../engine/base-iterator.ts";
import * as iter from "../index.ts";

const { cartesian, concat, cycle, map, take, toArray } = iter;

const oneShot = (items, log, options) => {
  const iterator = watched(items, log, options)[Symbol.iterator]();
  return Object.assign(iterator, { [Symbol.iterator]: () => iterator });
};
const closed = (log) => log.filter(([, event]) => event === "close").map(([name]) => name);

describe.each([
  ["concat", concat],
  ["zip", iter.zip],
  ["zipStrict", iter.zipStrict],
  ["zipLongest", iter.zipLongest],
  ["interleave", iter.interleave],
  ["mergeSorted", iter.mergeSorted],
  ["mergeSortedBy", (...inputs) => iter.mergeSortedBy(Math.abs, ...inputs)],
])("%s", (op, join) => {
  const two = (log, failAt) =>
    join(oneShot([1, 3], log, { name: "a", failAt }), oneShot([2, 4], log, { name: "b" }));

  it.each(PATHS)("closes each input once on an early exit, on the %s path", (path) => {
    for (const count of [0, 1]) {
      const log = [];
      expect(onPath(path, () => pipe(two(log), take(count), toArray()))).toHaveLength(count);
      expect(closed(log)).toEqual(["a", "b"]);
    }
  });

  it("closes each input once when a later step throws", () => {
    const log = [];
    expect(() =>
      pipe(
        two(log),
        map(() => JSON.parse("{")),
        toArray(),
      ),
    ).toThrow(SyntaxError);
    expect(closed(log)).toEqual(["a", "b"]);
  });

  it("closes the others when an input throws, and is then over", () => {
    const log = [];
    const pass = two(log, 1)[Symbol.iterator]();
    expect(() => [...pass]).toThrow("a failed");
    expect(pass.next().done).toBe(true);
    expect(closed(log)).toEqual(["b"]);
  });

  it("closes the others when an input will not open", () => {
    const log = [];
    const spent = [1].values();
    toArray()(spent);
    const inputs = [oneShot([1], log, { name: "a" }), spent, oneShot([1], log, { name: "b" })];
    expect(() => [...join(...inputs)]).toThrow("use cached()");
    expect(closed(log)).toEqual(["a", "b"]);
  });

  it("is lazy, and runs again unless an input is one-shot", () => {
    const log = [];
    const again = join(watched([1, 3], log), [2, 4]);
    expect(log).toEqual([]);
    expect([...again]).toEqual([...two([])]);
    expect([...again]).toEqual([...two([])]);
    const once = two([]);
    toArray()(once);
    expect(() => [...once]).toThrow("use cached()");
  });

  it("counts as one-shot when an input is", () => {
    const pairs = cartesian([0], two([]));
    expect([...pairs]).toEqual([...pairs]);
  });

  it("has an iterator that takes the host's helpers", () => {
    expect(join([1])[Symbol.iterator]()).toBeInstanceOf(BaseIterator);
  });

  it("is empty with no inputs, and names a wrong one", () => {
    expect([...join()]).toEqual([]);
    expect(() => join([], 3)).toThrow(`${op}: input 2 must be a sync iterable, got 3`);
  });
});

it("concat does not start an input that it never reaches", () => {
  const log = [];
  const [first] = concat([1, 2], watched([3], log));
  expect([first, log]).toEqual([1, []]);
});

it("zipStrict closes the longer input as it throws", () => {
  const log = [];
  expect(() => [...iter.zipStrict([1], watched([1, 2], log))]).toThrow(RangeError);
  expect(closed(log)).toEqual(["source"]);
});

it("mergeSortedBy closes its inputs when the key throws", () => {
  const log = [];
  expect(() => [...iter.mergeSortedBy(JSON.parse, watched(["{"], log))]).toThrow(SyntaxError);
  expect(closed(log)).toEqual(["source"]);
});

it("cartesian closes the one-shot inputs that it does not get to read", () => {
  const log = [];
  pipe(cartesian(oneShot([1], log, { name: "unread" })), take(0), toArray());
  const failing = cartesian(oneShot([1], log, { failAt: 0 }), oneShot([1], log, { name: "later" }));
  expect(() => [...failing]).toThrow("source failed");
  expect(closed(log)).toEqual(["unread", "later"]);
});

it("cycle closes an input that is left in its first lap, and never takes a part for the whole", () => {
  const log = [];
  const laps = cycle(oneShot([1, 2, 3], log));
  expect(pipe(laps, take(2), toArray())).toEqual([1, 2]);
  expect(pipe(laps, take(2), toArray())).toEqual([1, 2]);
  expect(() => pipe(laps, take(3), toArray())).toThrow("use cached()");
  expect(closed(log)).toEqual(["source"]);
});
