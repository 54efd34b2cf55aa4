import { median } from "../../../harness/median.ts";
import type { Meter, Operation } from "../../../harness/row.ts";
import { time } from "../../../meters/time.ts";
import { redisTime } from "./redis.ts";

const RUNS = 3;
type Clock = () => number | Promise<number>;

/** The median nanoseconds a cell, after one run to warm up. */
function perCell(count: number, clock: Clock): Meter["measure"] {
  return async (operation: Operation): Promise<number> => {
    await operation(count);
    const figures: number[] = [];
    while (figures.length < RUNS) {
      const start = await clock();
      await operation(count);
      figures.push(((await clock()) - start) / count);
    }
    return median(figures);
  };
}

/** The figure is a time, so that lower is better, and is shown as a rate. */
export function cellsPerSecond(count: number): Meter {
  return {
    name: "time a cell",
    steady: true,
    measure: perCell(count, () => performance.now() * 1e6),
    format: (ns: number): string =>
      `${(1e9 / ns).toLocaleString("en", { maximumSignificantDigits: 3 })} cells/s`,
  };
}

export function redisTimePerCell(count: number): Meter {
  return {
    name: "Redis CPU time a cell",
    steady: true,
    measure: perCell(count, redisTime),
    format: time.format,
  };
}
