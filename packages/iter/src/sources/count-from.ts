import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { Seq } from "../seq.ts";
import { Progression } from "./internal/progression.ts";

/**
 * The numbers from `start` on, without end.
 *
 * Each is computed as `start + i * step`, so rounding error does not build up.
 *
 * @example
 * pipe(countFrom(10, 5), take(3), toArray()); // => [10, 15, 20]
 */
export function countFrom(start = 0, step = 1): Seq<number> {
  warnOfOptions("countFrom", arguments[2]);
  checkFinite("start", start);
  checkFinite("step", step);
  return new Progression(start, step, Number.POSITIVE_INFINITY);
}

function checkFinite(argument: string, value: unknown): void {
  if (Number.isFinite(value)) return;
  const Kind = typeof value === "number" ? RangeError : TypeError;
  refuse("countFrom", argument, "a finite number", value, Kind);
}
