import { median } from "../harness/median.ts";
import type { Meter, Operation } from "../harness/row.ts";

/** Long enough to dwarf the timer and take in collections; short enough to dodge other processes. */
const BATCH_MS = 3;
const WINDOW_MS = 40;
const MAX_WARM_UP_MS = 400;
/**
 * V8 optimises a function with no loop, such as a chain of array methods, only after this many
 * calls. From Node 22 on it can first spend over 30,000 in a middle tier, at a quarter of the speed.
 */
const CALLS_TO_OPTIMISE = Number.parseInt(process.versions.node, 10) < 22 ? 5000 : 40_000;
/** An operation that is slower than this would take too long to call so often. */
const MAX_PACE_NS = 400_000;
const MEASURE_MS = 150;
const MIN_BATCHES = 5;

/** Every output is stored here, so that the compiler cannot drop the work of making it. */
const kept: { output: unknown } = { output: undefined };

/** Nanoseconds a call, once optimised. An operation that returns a promise is awaited. */
export const time: Meter = {
  name: "time",

  async measure(operation: Operation, inputs: readonly unknown[]): Promise<number> {
    const first = operation(inputs[0]);
    const repeat = first instanceof Promise ? repeatAwaiting : repeatCalling;
    await first;

    let passes = 1;
    /** The median of the batches that fit in the given time. Batches grow to `BATCH_MS`. */
    async function sample(ms: number, minBatches: number): Promise<number> {
      const batches: number[] = [];
      const end = performance.now() + ms;
      while (performance.now() < end || batches.length < minBatches) {
        const start = performance.now();
        await repeat(operation, inputs, passes);
        const elapsed = performance.now() - start;
        batches.push((elapsed * 1e6) / (passes * inputs.length));
        if (elapsed < BATCH_MS) passes = Math.ceil(passes * 1.25);
      }
      return median(batches);
    }

    // Until it is optimised such a function runs at a steady pace, which looks like its best.
    const pace = await sample(WINDOW_MS, 1);
    if (pace < MAX_PACE_NS) {
      await repeat(operation, inputs, Math.ceil(CALLS_TO_OPTIMISE / inputs.length));
    }

    // Warm up until a window is no faster than the one before it.
    const deadline = performance.now() + MAX_WARM_UP_MS;
    let before = Number.POSITIVE_INFINITY;
    while (performance.now() < deadline) {
      const now = await sample(WINDOW_MS, 1);
      if (now > before * 0.95) break;
      before = now;
    }
    return sample(MEASURE_MS, MIN_BATCHES);
  },

  format(ns: number): string {
    if (ns < 999.5) return `${ns.toPrecision(3)} ns`;
    if (ns < 999_500) return `${(ns / 1e3).toPrecision(3)} µs`;
    if (ns < 999_500_000) return `${(ns / 1e6).toPrecision(3)} ms`;
    return `${(ns / 1e9).toFixed(2)} s`;
  },
};

/** `time` after a fixed warm-up, for work that V8 takes seconds to optimise, with pauses between. */
export function timeAfter(seconds: number): Meter {
  return {
    ...time,
    name: `time after ${seconds} s`,
    measure(operation: Operation, inputs: readonly unknown[]): Promise<number> {
      const end = performance.now() + seconds * 1000;
      while (performance.now() < end) repeatCalling(operation, inputs, 1);
      return Promise.resolve(time.measure(operation, inputs));
    },
  };
}

/** A process passes only one operation here, so V8 can inline it as it would in the user's loop. */
function repeatCalling(operation: Operation, inputs: readonly unknown[], passes: number): void {
  for (let pass = 0; pass < passes; pass++) {
    for (let i = 0; i < inputs.length; i++) kept.output = operation(inputs[i]);
  }
}

async function repeatAwaiting(
  operation: Operation,
  inputs: readonly unknown[],
  passes: number,
): Promise<void> {
  for (let pass = 0; pass < passes; pass++) {
    for (const input of inputs) kept.output = await operation(input);
  }
}
