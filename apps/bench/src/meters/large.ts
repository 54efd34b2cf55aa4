// Meters for an operation on a value so large that warming up makes no difference. Each call gets a
// number that no earlier call had, so that it can miss a cache.
import { median } from "../harness/median.ts";
import type { Meter, Operation } from "../harness/row.ts";
import { liveBytes } from "./memory.ts";
import { peakResident } from "./once.ts";
import { time } from "./time.ts";

const CALLS = 5;

/** The most that one call adds to the process's resident memory, threads included. List it first. */
export const addedResident: Meter = {
  name: "peak memory added by a call",
  steady: true,

  async measure(operation: Operation): Promise<number> {
    liveBytes();
    const before = process.memoryUsage.rss();
    await operation(1);
    return process.resourceUsage().maxRSS * 1024 - before;
  },

  format: peakResident.format,
};

export const timeOfFew: Meter = {
  name: `median time of ${CALLS} calls`,
  steady: true,

  async measure(operation: Operation): Promise<number> {
    const times: number[] = [];
    for (let call = 0; call < CALLS; call++) {
      const start = performance.now();
      await operation(2 + call);
      times.push((performance.now() - start) * 1e6);
    }
    return median(times);
  },

  format: time.format,
};
