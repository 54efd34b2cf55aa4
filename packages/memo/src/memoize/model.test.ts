import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { memoize } from "./memoize.ts";

const values = [0, -0, {}, undefined, "0", NaN, {}];
const receivers = [undefined, undefined, {}, {}];
const action = fc.constantFrom(..."call call call call call has delete wait".split(" "));
const step = fc.record({
  action: fc.oneof({ arbitrary: action, weight: 30 }, fc.constant("clear")),
  receiver: fc.constantFrom(...receivers),
  pick: fc.nat(7),
});
const lists = fc.array(fc.array(fc.constantFrom(...values), { maxLength: 4 }), { minLength: 1 });
const options = fc.record(
  { max: fc.integer({ min: 1, max: 5 }), ttl: fc.integer({ min: 1, max: 3 }), weak: fc.boolean() },
  { requiredKeys: [] },
);

const same = (a, b) => a.length === b.length && a.every((x, index) => Object.is(x, b[index]));

afterEach(() => vi.useRealTimers());

it("equals the plain function, and hits when a list of recent calls would", () => {
  vi.useFakeTimers();
  const steps = fc.array(step, { maxLength: 150, size: "max" });
  const property = fc.property(options, lists, steps, (options, lists, steps) => {
    const { max = Infinity, ttl = Infinity } = options;
    const f = memoize(function (this: unknown, ...args: unknown[]) {
      return [this, ...args];
    }, options);
    let recent = [];
    let [hits, misses] = [0, 0];

    for (const { action, receiver, pick } of steps) {
      const args = lists[pick % lists.length];
      recent = recent.filter(({ expires }) => expires > Date.now());
      const own = recent.filter((entry) => entry.receiver === receiver);
      const found = own.find((entry) => same(entry.args, args));
      if (action === "call") {
        const result = f.apply(receiver, args);
        expect(same(result, [receiver, ...args])).toBe(true);
        if (found) expect(result).toBe(found.result);
        found ? hits++ : misses++;
        const leaving = found ?? (own.length === max && own[0]);
        recent = recent.filter((entry) => entry !== leaving);
        recent.push(found ?? { receiver, args, result, expires: Date.now() + ttl });
      } else if (action === "wait") {
        vi.advanceTimersByTime(1);
      } else if (action === "clear") {
        f.clear();
        [recent, hits, misses] = [[], 0, 0];
      } else {
        expect(f[action].apply(receiver, args)).toBe(found !== undefined);
        if (action === "delete") recent = recent.filter((entry) => entry !== found);
      }
    }
    expect(f.stats()).toMatchObject({ hits, misses });
    // A method's expired entries are counted until that object's cache next stores one.
    if (ttl === Infinity) expect(f.stats().size).toBe(recent.length);
  });
  fc.assert(property, { numRuns: 300 });
});
