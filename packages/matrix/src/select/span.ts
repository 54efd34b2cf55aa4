import { warnOfOptions } from "@millrace/internal/warnings";
import { refuseNumber } from "../internal/errors.ts";

const BRAND = /* @__PURE__ */ Symbol.for("millrace.span");

/** Evenly spaced positions along one axis. Made by {@link span}. */
export interface Span {
  /** The first position, or `undefined` for the end that the steps lead from. */
  readonly start: number | undefined;
  /** The position to stop before, or `undefined` to go on to the end. */
  readonly stop: number | undefined;
  /** The distance between positions. A negative one goes backwards. */
  readonly step: number;
}

function checkBound(name: string, bound: number | null | undefined): number | undefined {
  if (bound === undefined || bound === null) return undefined;
  if (Number.isInteger(bound) || bound === Infinity || bound === -Infinity) return bound;
  return refuseNumber("span", name, "an integer", bound);
}

/**
 * Stands for NumPy's `start:stop:step` in an index.
 *
 * `stop` is left out, negative bounds count from the end, and bounds past an end are clipped. Pass
 * `undefined` or `null` to skip a part: `span()` is `:`, `span(2)` is `2:`, `span(null, 2)` is `:2`.
 *
 * @example
 * matrix([0, 1, 2, 3, 4]).select(span(null, null, -2)).toFlat(); // => [4, 2, 0]
 */
export function span(start?: number | null, stop?: number | null, step?: number | null): Span {
  warnOfOptions("span", arguments[3]);
  const by = step ?? 1;
  if (!Number.isInteger(by) || by === 0)
    refuseNumber("span", "step", "an integer other than 0", by);
  return Object.freeze({
    [BRAND]: true,
    start: checkBound("start", start),
    stop: checkBound("stop", stop),
    step: by,
  });
}

export function isSpan(value: unknown): value is Span {
  return typeof value === "object" && value !== null && BRAND in value;
}

/** The first position that a span takes from an axis, and how many it takes. */
export function fitSpan({ start, stop, step }: Span, size: number): [first: number, count: number] {
  // Going backwards, -1 is the place just before the first cell.
  const [low, high] = step > 0 ? [0, size] : [-1, size - 1];
  const clip = (bound: number): number =>
    Math.min(Math.max(bound < 0 ? bound + size : bound, low), high);
  const first = clip(start ?? (step > 0 ? -Infinity : Infinity));
  const end = clip(stop ?? (step > 0 ? Infinity : -Infinity));
  const count = Math.ceil((end - first) / step);
  return count > 0 ? [first | 0, count | 0] : [0, 0];
}
