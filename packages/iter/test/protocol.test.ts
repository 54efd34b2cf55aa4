// Every reader of an iterator is held to what `for…of` and the standard's iterator helpers do.
import { flow, pipe } from "@millrace/core";
import { describe, expect, it } from "vitest";
import * as iter from "../src/index.ts";
import { onPath, PATHS, watched } from "./support/paths.ts";

const { concat, interleave, map, mergeSorted, take, toArray } = iter;
const same = (x) => x;
const firstOfEach = map(([x]) => x);
const iterable = (iterator) => ({ [Symbol.iterator]: () => iterator });

const READERS = {
  map: map(same),
  flatten: (input) => iter.flatten()([input]),
  concat,
  "nested concat": (input) => concat(map(same)(concat(input))),
  zip: flow(iter.zip, firstOfEach),
  zipStrict: flow(iter.zipStrict, firstOfEach),
  zipLongest: flow(iter.zipLongest, firstOfEach),
  interleave,
  mergeSorted,
  cartesian: flow(iter.cartesian, firstOfEach),
  cycle: flow(iter.cycle, take(5)),
  cached: iter.cached(),
  tee: (input) => iter.tee(1)(input)[0],
  sort: iter.sort(),
};

describe.each(PATHS)("on the %s path", (path) => {
  const read = (input) => onPath(path, () => toArray()(input));

  describe.each(Object.entries(READERS))("%s", (_name, reader) => {
    it("looks `next` up once, and reads no value at the end", () => {
      let count = 0;
      let lookups = 0;
      const end = Object.defineProperty({ done: true }, "value", { get: expect.unreachable });
      const next = () => (count < 5 ? { value: count++ } : end);
      const input = iterable(Object.defineProperty({}, "next", { get: () => ++lookups && next }));
      expect([read(reader(input)), lookups]).toEqual([[0, 1, 2, 3, 4], 1]);
    });

    it("ignores a `next` that is put on a generator during the pass", () => {
      const numbers = (function* () {
        numbers.next = () => ({ done: true });
        yield* [0, 1, 2, 3, 4];
      })();
      expect(read(reader(iterable(numbers)))).toEqual([0, 1, 2, 3, 4]);
    });

    it("fails on a result that is no object or whose value throws, and does not close", () => {
      const broken = Object.defineProperty({}, "value", { get: () => null.value });
      for (const result of [1, "a", null, broken]) {
        let closes = 0;
        const input = iterable({ next: () => result, return: () => ({ value: closes++ }) });
        expect(() => read(reader(input))).toThrow(TypeError);
        expect(closes).toBe(0);
      }
    });

    it.each(["next", "return"])("refuses %s() from inside its own pass, and goes on", (method) => {
      const errors = [];
      const meddle = iter.peek(() => {
        try {
          pass[method]();
        } catch (error) {
          errors.push(error.name);
        }
      });
      const pass = onPath(path, () => reader(meddle([0, 1, 2, 3, 4]))[Symbol.iterator]());
      expect([...pass]).toEqual([0, 1, 2, 3, 4]);
      expect(errors).toEqual(Array(5).fill("TypeError"));
    });
  });

  it.each([map(same), concat, iter.zip])("`return` must give an object (%#)", (reader) => {
    const input = iterable({ next: () => ({ value: 1 }), return() {} });
    expect(() => read(take(4)(reader(input)))).toThrow(TypeError);
  });

  it("join converts each item as it comes", () => {
    const row = [];
    const grow = map((n) => row.push(n) && row);
    expect(onPath(path, () => pipe([1, 2, 3], grow, iter.join(" ")))).toBe("1 1,2 1,2,3");
    const log = [];
    expect(() => onPath(path, () => iter.join()(watched([Symbol(), 1], log)))).toThrow(TypeError);
    expect(log.map(([, event]) => event)).toEqual(["open", "pull", "close"]);
  });

  it("a second pass over an iterable that hands out one generator throws", () => {
    const input = iterable(iter.iterate(same, 1)[Symbol.iterator]());
    expect(read(take(1)(input))).toEqual([1]);
    expect(() => read(take(1)(input))).toThrow("already read once");
  });
});

describe("nested sources", () => {
  const numbers = [...iter.range(20_000)];
  const nest = (add) => numbers.reduce(add, []);

  it("can be 20,000 deep", () => {
    const text = numbers.join();
    expect([...nest((all, n) => concat(all, [n]))].join()).toBe(text);
    expect([...nest((all, n) => concat([n], all))].reverse().join()).toBe(text);
    expect([...nest((all, n) => concat(all, [n].values()))].join()).toBe(text);
    expect([...nest((all, n) => mergeSorted([n], all))].join()).toBe(text);
    expect([...nest((all, n) => interleave([n], all))].reverse().join()).toBe(text);
    expect(iter.count()(nest((all, n) => interleave(all, [n])))).toBe(20_000);
  });

  it("can have a step after each concat", () => {
    const latest = nest((all, n) => iter.takeLast(2)(concat(all, [n])));
    expect([...latest]).toEqual([19_998, 19_999]);
    const raised = nest((all, n) => concat(map((x) => x + 1)(all), [n]));
    expect(pipe(raised, take(2), toArray())).toEqual([19_999, 19_999]);
  });

  it("can share an input 2⁵⁰ times", () => {
    const doubled = numbers.slice(0, 50).reduce((all) => concat(all, all), [1]);
    expect(pipe(doubled, take(3), toArray())).toEqual([1, 1, 1]);
  });

  it("give and close what they would if each had a pass of its own", () => {
    const steps = [
      same,
      take(0),
      take(2),
      iter.drop(1),
      iter.flatMap((n) => [n, n]),
      iter.takeLast(2),
    ];
    const outcome = (start, hide) => {
      let seed = start;
      const random = (limit) => {
        seed = (seed * 48_271) % 2_147_483_647;
        return seed % limit;
      };
      const log = [];
      const join = [concat, concat, interleave, mergeSorted][start % 4];
      const build = (depth) => {
        const items = Array.from({ length: random(4) }, () => random(100));
        if (depth === 0) return watched(items, log, { name: String(seed) });
        return hide(steps[(random(12) % 8) % 6](join(...items.map(() => build(random(depth))))));
      };
      const items = pipe(build(5), take(random(12)), toArray());
      return [items, log.map(String).sort()];
    };
    const opaque = (input) => ({ [Symbol.iterator]: () => input[Symbol.iterator]() });
    for (let seed = 1; seed <= 400; seed++)
      expect(outcome(seed, same)).toEqual(outcome(seed, opaque));
  });
});
