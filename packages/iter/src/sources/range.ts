import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { Seq } from "../seq.ts";
import { Progression } from "./internal/progression.ts";

/**
 * The numbers from `start` (0 if left out) up to, but never including, `stop`.
 *
 * Each is computed as `start + i * step`, so rounding error does not build up, and one that only
 * rounding keeps from equalling `stop` is left out. `stop` may be infinite.
 *
 * @example
 * [...range(3)]; // => [0, 1, 2]
 * [...range(1, 1.3, 0.1)]; // => [1, 1.1, 1.2]
 */
export function range(stop: number): Seq<number>;
export function range(start: number, stop: number, step?: number): Seq<number>;
export function range(...args: [number, number?, number?]): Seq<number> {
  warnOfOptions("range", arguments[3]);
  // Reading by index is several times as fast as destructuring, which a short range would notice.
  const start = args.length < 2 ? 0 : args[0];
  const stop = args.length < 2 ? args[0] : args[1];
  const step = args[2] === undefined ? 1 : args[2];
  check("start", start, Number.isFinite(start), "a finite number");
  check("stop", stop, !Number.isNaN(stop), "a number");
  check("step", step, Number.isFinite(step) && step !== 0, "a finite number other than 0");
  return new Progression(start, step, lengthOf(start, stop as number, step));
}

function check(name: string, value: unknown, isGood: boolean, expected: string): void {
  if (typeof value !== "number") refuse("range", name, expected, value);
  if (!isGood) refuse("range", name, expected, value, RangeError);
}

function lengthOf(start: number, stop: number, step: number): number {
  const length = Math.max(Math.ceil((stop - start) / step), 0);
  if (length < 2 || !Number.isFinite(length)) return length;
  const isExact = Number.isInteger(start) && Number.isInteger(stop) && Number.isInteger(step);
  const rounding = isExact ? 0 : 4 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(stop));
  const gap = (stop - (start + (length - 1) * step)) * Math.sign(step);
  return gap <= Math.min(rounding, Math.abs(step) / 4) ? length - 1 : length;
}
