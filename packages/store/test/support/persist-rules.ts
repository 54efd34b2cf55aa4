import { fingerprint, task } from "@millrace/task";
import { expect, it, onTestFinished, vi } from "vitest";
import { persist, type Store, type StoreEntry } from "../../src/index.ts";
import { comparable, KINDS } from "./kinds.ts";

/** A task that counts its runs. */
export function counted<A extends unknown[], R>(fn: (...args: A) => R, name = "counted") {
  const runs = vi.fn(fn);
  return [task(name, (...args: A) => runs(...args), { version: 1 }), runs] as const;
}

export function persistRules(open: () => Store) {
  it.each(Object.entries(KINDS))("gives %s from a hit as from the miss", async (_, make) => {
    const [echo, runs] = counted((value: unknown) => value);
    const stored = persist(echo, { store: open() });
    expect(comparable(await stored(make()))).toEqual(comparable(make()));
    const hit = await stored(make());
    expect(comparable(hit)).toEqual(comparable(make()));
    expect(Object.getPrototypeOf(Object(hit))).toBe(Object.getPrototypeOf(Object(make())));
    expect(runs).toHaveBeenCalledOnce();
  });

  it("refuses an unsupported argument or result by its path, and stores nothing", async () => {
    const store = open();
    const stored = persist(
      task("odd", (_: unknown) => ({ list: [1, /a/] })),
      { store },
    );
    await expect(stored({ f: () => 1 })).rejects.toThrow("persist: args[0].f is a function");
    await expect(stored(1)).rejects.toThrow("persist: result.list[1] is an instance of RegExp");
    expect(await store.list()).toEqual([]);
  });

  it("computes once for concurrent calls, even through two wrappers", async () => {
    const store = open();
    const [slow, runs] = counted(async (x: number) => [x]);
    const [f, g] = [persist(slow, { store }), persist(slow, { store })];
    expect(await Promise.all([f(1), f(1), g(1), f(2)])).toEqual([[1], [1], [1], [2]]);
    expect(runs).toHaveBeenCalledTimes(2);
  });

  it("gives every caller an untouched value", async () => {
    const shared = { list: [1] };
    const stored = persist(
      task("shared", () => shared),
      { store: open() },
    );
    const grow = async () => (await stored()).list.push(2);
    expect(await Promise.all([grow(), grow(), grow()])).toEqual([2, 2, 2]);
    expect(await Promise.all([grow(), grow()])).toEqual([2, 2]);
    expect(shared).toEqual({ list: [1] });
  });

  it("keeps apart the results of a function that reuses one buffer", async () => {
    const buffer = [0];
    const stored = persist(
      task("reuse", (x: number) => buffer.fill(x)),
      { store: open() },
    );
    expect(await Promise.all([stored(1), stored(2)])).toEqual([[1], [2]]);
  });

  it("passes a failure to all who wait, and tries again next time", async () => {
    const [flaky, runs] = counted(async () => "fine");
    const error = new Error("not yet");
    runs.mockRejectedValueOnce(error);
    const stored = persist(flaky, { store: open() });
    const failed = { status: "rejected", reason: error };
    expect(await Promise.allSettled([stored(), stored()])).toEqual([failed, failed]);
    expect(await stored()).toBe("fine");
  });

  it("rejects when the result cannot be saved", async () => {
    const store = open();
    const stored = persist(
      task("closing", () => store.close()),
      { store },
    );
    await expect(stored()).rejects.toThrow("is closed");
  });

  it("lets a task call its own stored form", async () => {
    const [step, runs] = counted(
      async (n: number): Promise<number> => (n < 2 ? n : (await fib(n - 1)) + (await fib(n - 2))),
    );
    const fib = persist(step, { store: open() });
    expect(await fib(30)).toBe(832_040);
    expect(runs).toHaveBeenCalledTimes(31);
  });

  it("counts the time to live from when the result was saved", async () => {
    vi.useFakeTimers({ toFake: ["Date"], now: 0 });
    onTestFinished(() => void vi.useRealTimers());
    const store = open();
    const [slow] = counted(() => vi.setSystemTime(Date.now() + 5000) && Date.now());
    const [brief, lasting] = [persist(slow, { store, ttl: 100 }), persist(slow, { store })];
    expect(await brief()).toBe(5000);
    vi.setSystemTime(5099);
    expect(await brief()).toBe(5000);
    vi.setSystemTime(5100);
    expect(await Promise.all([lasting(), brief()])).toEqual([5000, 10_100]);
  });

  it.each<[string, (entry: StoreEntry, other: StoreEntry) => StoreEntry]>([
    ["a value that still parses", (entry) => ({ ...entry, text: "[7]" })],
    ["a value cut short", (entry) => ({ ...entry, text: "[1" })],
    ["its time", (entry) => ({ ...entry, savedAt: entry.savedAt + 1 })],
    ["its checksum", (entry) => ({ ...entry, checksum: "" })],
    ["another key's sound entry", (entry, other) => ({ ...other, key: entry.key })],
  ])("computes again, with one warning, after damage: %s", async (_, damage) => {
    const warn = vi.spyOn(process, "emitWarning").mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    const store = open();
    const [box, runs] = counted((x: number) => [x]);
    const stored = persist(box, { store });
    await Promise.all([stored(1), stored(2)]);
    const [entry, other] = await store.read([fingerprint(box, 1), fingerprint(box, 2)]);
    await store.write(
      [damage(entry as StoreEntry, other as StoreEntry)],
      [{ task: "counted", identity: "v1" }],
    );

    expect([await stored(1), await stored(1)]).toEqual([[1], [1]]);
    expect(runs).toHaveBeenCalledTimes(3);
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      'persist: a stored result of "counted" is damaged, and will be computed again',
      { code: "MILLRACE_DAMAGED_RESULT" },
    );
  });
}
