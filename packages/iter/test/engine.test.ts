import { explain, flow, pipe } from "@millrace/core";
import { describe, expect, it } from "vitest";
import { drop, filter, map, scan, sum, take, toArray } from "../src/index.ts";
import { onPath, PATHS, watched } from "./support/paths.ts";

describe.each(PATHS)("on the %s path", (path) => {
  it.each([0, 1, 3])("take(%i) pulls exactly that many, then closes the source", (count) => {
    const log = [];
    onPath(path, () => pipe(watched([1, 2, 3, 4], log), map(String), take(count), toArray()));
    expect(log.map(([, event]) => event)).toEqual(["open", ...Array(count).fill("pull"), "close"]);
  });

  it("each item goes through every step before the next is read", () => {
    const calls = [];
    const note = (name) => (x) => calls.push(`${name}${x}`) && x;
    onPath(path, () => pipe([1, 2], map(note("a")), filter(note("b")), toArray()));
    expect(calls).toEqual(["a1", "b1", "a2", "b2"]);
  });

  it("a callback gets the item alone, and no `this`", () => {
    function describeCall(...args) {
      return [this, ...args];
    }
    expect(onPath(path, () => pipe([7], map(describeCall), toArray()))).toEqual([[undefined, 7]]);
  });

  it("an array is read as `for…of` reads it", () => {
    const queue = [3];
    const grow = map((n) => {
      if (n > 0) queue.push(n - 1);
      return n;
    });
    expect(onPath(path, () => pipe(queue, grow, toArray()))).toEqual([3, 2, 1, 0]);
    const custom = Object.assign([1, 2], { [Symbol.iterator]: () => [9].values() });
    expect(onPath(path, () => pipe(custom, toArray()))).toEqual([9]);
  });

  it("a set is read as `for…of` reads it", () => {
    const read = (step, set) =>
      onPath(path, () => [pipe(set(), step, toArray()), [...step(set())]]);
    let queue = new Set();
    const grow = map((n) => (n > 0 && queue.add(n - 1) ? n : 0));
    const fresh = () => {
      queue = new Set([2]);
      return queue;
    };
    expect(read(grow, fresh)).toEqual(Array(2).fill([2, 1, 0]));
    const custom = () => Object.assign(new Set([1]), { [Symbol.iterator]: () => [9].values() });
    expect(read(map(String), custom)).toEqual([["9"], ["9"]]);
  });

  it("an iterator over an array gives `undefined` items, and ends for good on an error", () => {
    const parsed = map((text) => text && JSON.parse(text))([undefined, "{", "1"]);
    const iterator = onPath(path, () => parsed[Symbol.iterator]());
    expect(iterator.next()).toEqual({ value: undefined, done: false });
    expect(() => iterator.next()).toThrow(SyntaxError);
    expect(iterator.next().done).toBe(true);
  });

  it("an error from a callback outranks one from closing", () => {
    const source = {
      [Symbol.iterator]: () => ({ next: () => ({ value: "a" }), return: () => JSON.parse("") }),
    };
    expect(() => onPath(path, () => pipe(source, sum()))).toThrow(
      "sum: each item must be a number",
    );
  });

  it("a second pass over a one-shot source throws", () => {
    const once = pipe([1, 2].values(), map(String));
    expect(onPath(path, () => toArray()(once))).toEqual(["1", "2"]);
    expect(() => onPath(path, () => toArray()(once))).toThrow(
      "The input was already read once: use cached() to read it again",
    );
    expect(() => [...once]).toThrow(/cached\(\)/);
  });
});

describe("a sequence", () => {
  it("is lazy, and starts afresh on each pass", () => {
    const log = [];
    const totals = pipe(
      watched([1, 2, 3], log),
      scan((a, b) => a + b),
      take(2),
    );
    expect(log).toEqual([]);
    expect([[...totals], [...totals]]).toEqual([
      [1, 3],
      [1, 3],
    ]);
  });

  it("closes its source once on `break`, and stays ended", () => {
    const log = [];
    const iterator = pipe(watched([1, 2], log), map(String))[Symbol.iterator]();
    for (const _ of iterator) break;
    expect(iterator.next()).toEqual({ value: undefined, done: true });
    expect(log.map(([, event]) => event)).toEqual(["open", "pull", "close"]);
  });

  it("can be 100,000 steps long", () => {
    let numbers = [0];
    for (let i = 0; i < 100_000; i++) numbers = map((x) => x + 1)(numbers);
    expect([sum()(numbers), ...numbers]).toEqual([100_000, 100_000]);
  });
});

describe("in a flow", () => {
  it("steps keep their recipes", () => {
    expect(explain(flow(map(Math.abs), take(3), sum()))).toBe("flow(map(abs), take(3), sum())");
  });

  it("a generator function can stand between fused runs, and steps can follow a terminal", () => {
    function* twice(items) {
      for (const item of items) yield* [item, item];
    }
    const built = flow(map(Math.abs), twice, take(3), toArray(), drop(1), sum(), String);
    for (const path of PATHS) expect(onPath(path, () => built([-1, -2, -3]))).toBe("3");
  });
});
