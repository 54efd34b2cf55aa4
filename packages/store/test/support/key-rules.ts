import { flow, identity, partial, partialNamed } from "@millrace/core";
import { task } from "@millrace/task";
import { expect, it } from "vitest";
import { persist, type Store } from "../../src/index.ts";
import { counted } from "./persist-rules.ts";

const total = (xs: Iterable<number>) => [...xs].reduce((a, b) => a + b, 0);

export function keyRules(open: () => Store) {
  it("keeps two partials of one function apart", async () => {
    const store = open();
    const times = task("times", (a: number, b: number) => a * b);
    expect(await persist(partial(times, 2), { store })(5)).toBe(10);
    expect(await persist(partial(times, 3), { store })(5)).toBe(15);
  });

  it("refuses a second closure from one factory under one name", () => {
    const store = open();
    const times = (n: number) => task("times", (x: number) => n * x);
    persist(times(2), { store });
    expect(() => persist(times(3), { store })).toThrow(
      'persist: two different functions are both the task "times"',
    );
  });

  it("computes again under a new version", async () => {
    const store = open();
    expect(
      await persist(
        task("t", () => "old", { version: 1 }),
        { store },
      )(),
    ).toBe("old");
    expect(
      await persist(
        task("t", () => "new", { version: 2 }),
        { store },
      )(),
    ).toBe("new");
  });

  it("hits for a record with its keys in another order, which the function sees as given", async () => {
    const [names, runs] = counted((record: object) => Object.keys(record));
    const stored = persist(names, { store: open() });
    expect(await stored({ z: 1, ä: { b: 1, a: 2 } })).toEqual(["z", "ä"]);
    await stored({ ä: { a: 2, b: 1 }, z: 1 });
    expect(runs).toHaveBeenCalledOnce();
  });

  it("uses arguments as they were when the call began", async () => {
    const add = task("add", (o: { xs: number[]; ys: Int8Array }) => total(o.xs) + total(o.ys));
    const stored = persist(add, { store: open() });
    const input = { xs: [1], ys: Int8Array.of(2) };
    const first = stored(input);
    input.xs.push(10);
    input.ys[0] = 100;
    expect([await first, await stored(input)]).toEqual([3, 111]);
    expect(await stored({ xs: [1], ys: Int8Array.of(2) })).toBe(3);
  });

  it("stores under the argument that the function saw, if a getter keeps changing it", async () => {
    const stored = persist(
      task("read", ({ n }: { n: number }) => n),
      { store: open() },
    );
    let reads = 0;
    await stored({
      get n() {
        return reads++;
      },
    });
    for (const n of [0, 1, 2]) expect(await stored({ n })).toBe(n);
  });

  it("stores under the argument that the function saw, if a proxy keeps changing it", async () => {
    const stored = persist(
      task("first", ({ list }: { list: number[] }) => list[0]),
      { store: open() },
    );
    let reads = 0;
    const get = (list: number[], key: string) => (key === "0" ? reads++ : Reflect.get(list, key));
    await stored({ list: new Proxy([0], { get }) });
    for (const n of [0, 1, 2]) expect(await stored({ list: [n] })).toBe(n);
  });

  it("ignores a change to a long array right after the call, on a miss and on a hit", async () => {
    const [first, runs] = counted((samples: Float64Array) => samples[0]);
    const stored = persist(first, { store: open() });
    for (const _ of ["miss", "hit"]) {
      const samples = new Float64Array(20_000).fill(1);
      const result = stored(samples);
      samples.fill(2);
      expect(await result).toBe(1);
    }
    expect(runs).toHaveBeenCalledOnce();
  });

  it("uses bound data as it was when each call began", async () => {
    const store = open();
    const [scaled, runs] = counted(({ xs, by }: { xs: number[]; by: number }) => total(xs) * by);
    const xs = [1];
    const stored = persist(partialNamed(scaled, { xs }), { store });
    const first = stored({ by: 2 });
    xs.push(10);
    const second = stored({ by: 2 });
    xs.push(100);
    expect([await first, await second, await stored({ by: 2 })]).toEqual([2, 22, 222]);
    expect(await persist(partialNamed(scaled, { xs: [1] }), { store })({ by: 2 })).toBe(2);
    expect(runs).toHaveBeenCalledTimes(3);
  });

  it("lets a task change only copies of its arguments and bound data", async () => {
    const grow = task("grow", (bound: number[], given: number[]) => bound.push(...given.splice(0)));
    const [bound, given] = [[0], [1]];
    const stored = persist(partial(grow, bound), { store: open() });
    expect([await stored(given), await stored([2]), await stored([])]).toEqual([2, 2, 1]);
    expect([bound, given]).toEqual([[0], [1]]);
  });

  it("lists a flow's results under each of its tasks, and prunes them by any", async () => {
    const store = open();
    const [inc, double] = [task("inc", (x: number) => x + 1), task("double", (x: number) => 2 * x)];
    await persist(flow(inc, double, inc), { store })(1);
    await persist(identity, { store })(1);
    expect(await store.list()).toMatchObject(
      ["(no task)", "double", "inc"].map((name) => ({ task: name, count: 1 })),
    );
    await store.prune({ task: "double" });
    expect(await store.list()).toMatchObject([{ task: "(no task)" }]);
  });
}
