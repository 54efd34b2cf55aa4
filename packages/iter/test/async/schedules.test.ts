import { getEventListeners } from "node:events";
import { flow, pipe } from "@millrace/core";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { batch, buffer, flatMap, flatten, map, merge, peek } from "../../src/async/index.ts";
import { forbidUnhandledRejections, probe } from "./support.ts";

forbidUnhandledRejections();
beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => vi.useRealTimers());

const scenarios = fc.record({
  sources: fc.array(fc.record({ length: fc.nat(8), failAt: fc.nat(60) }), {
    minLength: 1,
    maxLength: 3,
  }),
  steps: fc.array(
    fc.record({
      kind: fc.constantFrom("map", "unordered", "buffer", "batch", "flatMap", "peek"),
      size: fc.integer({ min: 1, max: 4 }),
      failAt: fc.nat(60),
    }),
    { maxLength: 4 },
  ),
  exit: fc.constantFrom("none", "none", "break", "return", "abort"),
  exitAt: fc.nat(25),
  delays: fc.infiniteStream(fc.nat(6)),
});

/** Runs a scenario on a virtual clock, and tells what became of everything in it. */
async function play({ sources, steps, exit, exitAt, delays }) {
  const run = { probes: [], seen: [], faults: [], ownTimers: 0, isStopped: false };
  const controller = new AbortController();
  const { signal } = controller;
  const sleep = async (ms) => {
    run.ownTimers++;
    await new Promise((resolve) => setTimeout(() => resolve(run.ownTimers--), ms));
  };
  const wait = () => {
    const ms = delays.next().value;
    return ms < 2 ? undefined : sleep(ms - 2);
  };
  const watch = (items, failAt) => run.probes[run.probes.push(probe(items, { wait, failAt })) - 1];

  function make({ kind, size, failAt }) {
    let [calls, running] = [0, 0];
    const fn = async (item) => {
      const call = calls++;
      if (run.isStopped) run.faults.push("a call started after the end");
      if (++running > size) run.faults.push("too many calls at a time");
      await wait();
      running--;
      if (call === failAt) throw new Error("fn failed");
      return item;
    };
    if (kind === "buffer") return buffer(size);
    if (kind === "batch") return flow(batch({ size, ms: 3 }), flatten());
    if (kind === "flatMap") return flatMap(async (item) => watch([await fn(item)]));
    if (kind === "peek") return peek(fn);
    return map(fn, { concurrency: size, ordered: kind === "map", signal });
  }

  run.inputs = sources.map(({ length }, i) => Array.from({ length }, (_, n) => i * 100 + n));
  const inputs = run.inputs.map((items, i) => watch(items, sources[i].failAt));
  const source = inputs.length > 1 ? merge(...inputs) : inputs[0];
  const iterator = pipe(source, ...steps.map(make), map(Number))[Symbol.asyncIterator]();
  if (exit === "abort") sleep(exitAt).then(() => controller.abort(new Error("aborted")));
  const returned = exit === "return" && sleep(exitAt).then(() => iterator.return());
  const consume = async () => {
    try {
      for await (const item of iterator) {
        if (run.seen.push(item) > exitAt && exit === "break") break;
        await wait();
      }
    } catch (error) {
      run.error = error.message;
    }
    await iterator.return();
    run.isStopped = true;
    if (vi.getTimerCount() > run.ownTimers) run.faults.push("a timer was left");
    if (getEventListeners(signal, "abort").length > 0) run.faults.push("a listener was left");
  };
  const consumed = consume();
  await vi.runAllTimersAsync();
  await Promise.all([consumed, returned]);
  return run;
}

test("under any schedule bounds hold, sources close once, and nothing is left behind", async () => {
  const property = fc.asyncProperty(scenarios, async (scenario) => {
    const { probes, inputs, seen, faults, error } = await play(scenario);
    expect(faults).toEqual([]);
    for (const { closes, finished, misuses } of probes) {
      expect(misuses).toEqual([]);
      // A source may be told to close in the very turn in which it ends.
      expect(finished ? [0, 1] : [1]).toContain(closes);
    }
    expect([undefined, "source failed", "fn failed", "aborted"]).toContain(error);
    expect(new Set(seen).size).toBe(seen.length);
    if (scenario.exit === "none" && !error) {
      expect(seen.toSorted((a, b) => a - b)).toEqual(inputs.flat());
    }
    if (scenario.steps.some(({ kind }) => kind === "unordered")) return;
    for (const items of inputs) {
      const own = seen.filter((item) => items.includes(item));
      expect(own).toEqual(items.slice(0, own.length));
    }
  });
  await fc.assert(property, { numRuns: 1000 });
});
