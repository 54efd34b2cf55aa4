import type { Meter, Operation } from "../harness/row.ts";
import { liveBytes } from "./memory.ts";

let readings: number[] | undefined;
let start: number | undefined;

/** An operation calls this now and then while it works, to have its live heap read. */
export function probe(): void {
  readings?.push(liveBytes());
}

/** The most heap that an operation keeps alive at any `probe`, when it is called with `count`. */
export function peakOver(count: number, things: string): Meter {
  return {
    name: `peak heap over ${count.toLocaleString("en")} ${things}`,
    steady: true,

    async measure(operation: Operation): Promise<number> {
      // From the first call on, so that what one run leaves behind counts against the next too.
      start ??= liveBytes();
      const taken: number[] = [];
      readings = taken;
      await operation(count);
      readings = undefined;
      if (taken.length === 0) throw new Error("The operation never called probe()");
      return Math.max(start, ...taken) - start;
    },

    format: (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`,
  };
}
