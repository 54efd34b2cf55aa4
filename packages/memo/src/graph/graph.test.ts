import { describe, expect, it, vi } from "vitest";
import { collect, lend } from "../../test/collect.ts";
import { graph } from "./graph.ts";

const build = (nodes) => Object.entries(nodes).reduce((g, [k, fn]) => g.node(k, fn), graph());

describe("run", () => {
  it("computes only what is read, once, from a copy of the inputs", () => {
    const [a, b] = [vi.fn((v) => v.x + 1), vi.fn()];
    const inputs = { x: 1 };
    const run = build({ a, b }).run(inputs);
    inputs.x = 5;
    expect([run.a, run.a, run.x]).toEqual([2, 2, 1]);
    expect([a.mock.calls.length, b.mock.calls.length]).toEqual([1, 0]);
  });

  it("lets a graph fork", () => {
    const base = build({ a: () => 1 });
    const forks = [base.node("b", () => 2), base.node("b", () => 3), base];
    expect(forks.map((g) => g.run())).toEqual([{ a: 1, b: 2 }, { a: 1, b: 3 }, { a: 1 }]);
  });

  it.each(["__proto__", "constructor"])("takes %s as an ordinary name", (name) => {
    const g = build({ out: (v) => v[name] });
    expect(g.update(g.run({ [name]: 1 }), { [name]: 2 }).out).toBe(2);
    expect(g.run({}).out).toBeUndefined();
    const run = g.node(name, () => 3).run();
    expect([run[name], run.out]).toEqual([3, 3]);
  });

  it("tries again after a throw or a rejection", async () => {
    let tries = 0;
    const flaky = () => {
      if (tries++ % 2 === 0) throw new Error("down");
      return "up";
    };
    const run = build({ a: flaky, b: async () => flaky() }).run();
    expect(() => run.a).toThrow("down");
    expect(run.a).toBe("up");
    await expect(run.b).rejects.toThrow("down");
    expect(await run.b).toBe("up");
  });

  it("names a cycle, and stays usable", () => {
    const g = build({ a: (v) => (v.loop ? v.b : 1), b: (v) => v.a, c: () => 7 });
    const run = g.run({ loop: true });
    expect(() => run.a).toThrow("cycle a → b → a");
    expect(run.c).toBe(7);
    const mended = g.update(run, { loop: false });
    expect(mended.b).toBe(1);
    expect(() => g.update(mended, { loop: true }).b).toThrow("cycle b → a → b");
  });

  it("names a cycle that closes after an await", async () => {
    const after = (name) => async (v) => {
      await null;
      return v[name];
    };
    const run = build({ a: after("b"), b: after("a"), c: after("c") }).run();
    await expect(run.a).rejects.toThrow("cycle a → b → a");
    await expect(run.c).rejects.toThrow("cycle c → c");
  });

  it("refuses wrong arguments", () => {
    const g = build({ a: () => 1 });
    expect(() => g.node("a", () => 1)).toThrow('no other node has, got "a"');
    expect(() => g.node("then", () => 1)).toThrow('got "then"');
    expect(() => g.node(1, () => 1)).toThrow("name must be a string, got 1");
    expect(() => g.node("b", 1)).toThrow("fn must be a function, got 1");
    expect(() => g.run(null)).toThrow("inputs must be an object, got null");
    expect(() => g.update(g.run(), { a: 1 })).toThrow('no node has, got "a"');
    expect(() => g.update(graph().run(), {})).toThrow("must be a run of this graph");
  });
});

describe("update", () => {
  it.each([false, true])("stops at an unchanged value (async: %s)", async (async) => {
    const label = vi.fn(async ? async (v) => `${await v.odd}` : (v) => `${v.odd}`);
    const g = build({ odd: async ? async (v) => v.x % 2 : (v) => v.x % 2, label });
    const first = g.run({ x: 1 });
    expect(await first.label).toBe("1");
    expect(await g.update(first, { x: 3 }).label).toBe("1");
    expect(label).toHaveBeenCalledTimes(1);
    expect(await g.update(first, { x: 4 }).label).toBe("0");
    expect(await first.label).toBe("1");
  });

  it("notices an input that was absent", () => {
    const g = build({ a: (v) => v.y ?? 0, b: (v) => "y" in v, c: (v) => ({ ...v }) });
    const run = g.run({});
    expect(run.c).toEqual({ a: 0, b: false });
    expect(g.update(run, { y: 1 }).c).toEqual({ y: 1, a: 1, b: true });
  });

  it("shares a pending node unless it goes on to read a change", async () => {
    const a = vi.fn(async (v) => {
      await new Promise((resolve) => setTimeout(resolve));
      return v.x;
    });
    const g = build({ a });
    const run = g.run({ x: 1, y: 1 });
    const all = [run.a, g.update(run, { y: 2 }).a, g.update(run, { x: 2 }).a];
    expect(await Promise.all(all)).toEqual([1, 1, 2]);
    expect(a).toHaveBeenCalledTimes(2);
  });

  it("does not wait for an outdated node that hangs", async () => {
    const g = build({
      a: async (v) => {
        await null;
        return v.x === 1 ? new Promise(() => {}) : v.x;
      },
      b: async (v) => (await v.a) + 1,
    });
    const run = g.run({ x: 1 });
    expect(run.b).toBeInstanceOf(Promise);
    expect(await g.update(run, { x: 2 }).b).toBe(3);
  });

  it("keeps concurrent nodes concurrent", async () => {
    const log = [];
    const slow = async (v) => {
      log.push(`start ${v.x}`);
      await new Promise((resolve) => setTimeout(resolve));
      log.push("end");
    };
    const g = build({ a: slow, b: slow, both: (v) => Promise.all([v.a, v.b]) });
    const run = g.run({ x: 1 });
    await run.both;
    await g.update(run, { x: 2 }).both;
    expect(log.slice(4)).toEqual(["start 2", "start 2", "end", "end"]);
  });

  it.each([false, true])("lets go of earlier runs (async: %s)", async (async) => {
    const fixed = async ? async (v) => v.k : (v) => v.k;
    const g = build({ fixed, out: async (v) => [await v.fixed, typeof v.x] });
    let run = g.run({ k: 1 });
    const held = [];
    for (let i = 0; i < 5; i++) {
      held.push(
        lend((x) => {
          run = g.update(run, { x });
        }),
      );
      await run.out;
    }
    await collect();
    expect(held.map((ref) => ref.deref() !== undefined)).toEqual([
      false,
      false,
      false,
      false,
      true,
    ]);
    expect(await run.out).toEqual([1, "object"]);
  });
});

describe("long chains", () => {
  function chain(length, next = (v, before) => v[before] + 1) {
    let g = graph();
    for (let i = 1; i <= length; i++) g = g.node(`n${i}`, (v) => next(v, `n${i - 1}`));
    return g;
  }

  it("nests 1,000 nodes, and refuses more", () => {
    expect(chain(1000).run({ n0: 0 }).n1000).toBe(1000);
    const run = chain(10_000).run({ n0: 0 });
    expect(() => run.n10000).toThrow("the limit is 1000");
    expect(run.n500).toBe(500);
  });

  it("explains a stack that runs out before the limit", () => {
    // It runs out in the node's own code: under vitest, an import that is read then is `undefined`.
    const dig = () => dig() + 1;
    const run = chain(1000, (v, before) => (before === "n700" ? dig() : v[before])).run({ n0: 0 });
    expect(() => run.n1000).toThrow('(the stack ran out at 300); read "n701"');
  });

  it.each([
    [100_000, (v, before) => v[before] + 1],
    [10_000, async (v, before) => (await v[before]) + 1],
  ])(
    "reads %i nodes from the start, and updates them from the end",
    async (length, next) => {
      let calls = 0;
      const g = chain(length, (v, before) => {
        calls++;
        return next(v, before);
      });
      const run = g.run({ n0: 0 });
      expect(await Object.values(run).at(-1)).toBe(length);
      expect(await g.update(run, { n0: 1 })[`n${length}`]).toBe(length + 1);
      expect(calls).toBe(2 * length);
    },
    30_000,
  );
});

it("draws what was read, with names as text", () => {
  const name = 'end"]\n<b>';
  const g = build({ [name]: (v) => v.x, unread: (v) => v.y });
  const run = g.run({ x: 1, y: 2 });
  expect(run[name]).toBe(1);
  expect(g.toMermaid(run).split("\n  ")).toEqual([
    "flowchart TD",
    'n0(["x"])',
    'n1["end#34;#93;#10;#60;b#62;"]',
    "n0 --> n1",
  ]);
});
