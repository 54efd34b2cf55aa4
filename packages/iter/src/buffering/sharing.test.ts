import { explain, pipe } from "@millrace/core";
import { describe, expect, it } from "vitest";
import { watched } from "../../test/support/paths.ts";
import { cached, countFrom, map, take, tee, toArray } from "../index.ts";

const events = (log) => log.map(([, event]) => event).join(" ");
const start = (items) => items[Symbol.iterator]();

describe("cached", () => {
  it("runs its input once, no further than is asked, and carries on after an early exit", () => {
    const log = [];
    const items = pipe(watched([1, undefined, 3], log), cached());
    expect(log).toEqual([]);
    expect(pipe(items, take(1), toArray())).toEqual([1]);
    expect(events(log)).toBe("open pull");
    expect([...items, ...items]).toEqual([1, undefined, 3, 1, undefined, 3]);
    expect(events(log)).toBe("open pull pull pull end");
  });

  it("serves passes that overlap", () => {
    const items = pipe([1, 2].values(), cached());
    const [a, b] = [start(items), start(items)];
    expect([a, b, b, a].map((pass) => pass.next().value)).toEqual([1, 1, 2, 2]);
  });

  it("throws the input's error in every pass that reaches it", () => {
    const items = pipe(watched([1, 2], [], { failAt: 1 }), cached());
    expect(() => [...items]).toThrow("source failed");
    expect(pipe(items, take(1), toArray())).toEqual([1]);
    expect(() => [...items]).toThrow("source failed");
  });
});

describe("tee", () => {
  it("gives every branch all the items of one pass", () => {
    const log = [];
    const branches = pipe(watched([1, 2], log), tee(3));
    expect(log).toEqual([]);
    expect(branches.map((branch) => [...branch].join())).toEqual(["1,2", "1,2", "1,2"]);
    expect(events(log)).toBe("open pull pull end");
  });

  it("closes the input once, when the last branch stops", () => {
    const log = [];
    const [a, b] = pipe(watched([1, 2, 3], log), tee()).map(start);
    a.next();
    a.return();
    a.return();
    expect([b.next().value, b.next().value, a.next().done]).toEqual([1, 2, true]);
    expect(events(log)).toBe("open pull pull");
    b.return();
    b.return();
    expect(events(log)).toBe("open pull pull close");
  });

  it("throws the input's error in each branch, after the items before it", () => {
    const [a, b] = pipe(watched([1, 2], [], { failAt: 1 }), tee(2)).map(start);
    expect(() => [...a]).toThrow("source failed");
    expect(b.next().value).toBe(1);
    expect(() => b.next()).toThrow("source failed");
  });

  it("runs the input again for a branch's second pass, unless it is one-shot", () => {
    const [again] = pipe([1, 2], tee(2));
    expect([...again, ...again]).toEqual([1, 2, 1, 2]);
    const [once, other] = pipe([1, 2].values(), tee(2));
    start(once);
    expect(() => [...once]).toThrow("use cached()");
    expect([...other]).toEqual([1, 2]);
  });

  it("releases what it held for a branch that stops", async () => {
    const refs = [];
    const tracked = map((n) => {
      const item = { n };
      refs.push(new WeakRef(item));
      return item;
    });
    const countAlive = async () => {
      // A weak reference holds its target until the current job is over.
      await new Promise((resolve) => setTimeout(resolve));
      globalThis.gc();
      return refs.filter((ref) => ref.deref()).length;
    };
    const branches = pipe(countFrom(), tracked, tee(2));
    const [fast, slow] = branches.map(start);
    const advance = () => {
      for (let i = 0; i < 100; i++) fast.next();
    };

    advance();
    expect(await countAlive()).toBe(100);
    slow.return();
    advance();
    // The step before `tee` remembers its latest item.
    expect(await countAlive()).toBeLessThanOrEqual(1);
    expect([fast.next().value, slow.next().done, branches.length]).toEqual([{ n: 200 }, true, 2]);
  });
});

it("prints as it was called", () => {
  expect([cached(), tee(), tee(3)].map(explain)).toEqual(["cached()", "tee()", "tee(3)"]);
});
