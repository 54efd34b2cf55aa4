import type { Meter, Operation } from "../harness/row.ts";
import { time } from "./time.ts";

/** The time of one cold call with `count`, for a job too long to repeat. */
export function timeOnce(count: number): Meter {
  return {
    name: "time of one run",
    steady: true,

    async measure(operation: Operation): Promise<number> {
      const start = performance.now();
      await operation(count);
      return (performance.now() - start) * 1e6;
    },

    format: time.format,
  };
}

/** The most memory that the whole process has held, threads included. List it after `timeOnce`. */
export const peakResident: Meter = {
  name: "peak resident memory",
  steady: true,
  measure: (): number => process.resourceUsage().maxRSS * 1024,
  format: (bytes: number): string => `${Math.round(bytes / 1e6)} MB`,
};
