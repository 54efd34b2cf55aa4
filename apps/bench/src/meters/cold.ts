import { median } from "../harness/median.ts";
import type { Meter, Operation } from "../harness/row.ts";
import { time } from "./time.ts";

/** What an operation gives when it has timed something in a process of its own. */
export interface Timed {
  readonly ns: number;
  readonly result: unknown;
}

/** The median time of something that happens once in a process, over this many new processes. */
export function cold(processes: number): Meter {
  return {
    name: "time in a new process",
    steady: true,

    measure(operation: Operation, [input]: readonly unknown[]): number {
      return median(Array.from({ length: processes }, () => (operation(input) as Timed).ns));
    },

    format: time.format,
  };
}
