// Results are float64, which holds every integer only up to 2 ** 53. Where bigints take part, a result
// is worked out as an exact ratio. A fraction, a mean or a quotient is then rounded as usual, as in
// NumPy, but any other whole number never is.
import type { Numeric } from "./numeric.ts";

export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** The value must be finite. */
export function ratioOf(value: Numeric): Ratio {
  if (typeof value !== "number") return [BigInt(value), 1n];
  let scaled = value;
  let doublings = 0;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return [BigInt(scaled), 1n << BigInt(doublings)];
}

export const ratioOperators = {
  add: ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d + c * b, b * d],
  sub: ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d - c * b, b * d],
  mul: ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d],
  div: ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d, b * c],
};

/** Whether the number is in the range where float64 holds every integer. */
export function isSafe(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/** The nearest float64. It throws where that would change a whole number that must be exact. */
export function toFloat(op: string, [numerator, denominator]: Ratio): number {
  const whole = numerator / denominator;
  const rounded = Number(whole);
  const isWhole = whole * denominator === numerator;
  if (isSafe(rounded)) return isWhole ? rounded : quotient(numerator, denominator);
  if (!isWhole || op === "mean" || op === "div") return rounded;
  if (Number.isFinite(rounded) && BigInt(rounded) === whole) return rounded;
  throw new RangeError(
    `${op}: a result from bigints must fit a float64 exactly, got ${whole}; ` +
      "use map(Number) first to allow rounding, or compute with the bigints themselves",
  );
}

/** Divides with one rounding, where converting both sides first would make three. */
function quotient(numerator: bigint, denominator: bigint): number {
  const sign = numerator < 0n === denominator < 0n ? 1 : -1;
  const top = numerator < 0n ? -numerator : numerator;
  const bottom = denominator < 0n ? -denominator : denominator;
  // About 64 bits of the quotient are kept. The last is set if anything was left over, to break ties.
  const shift = 64 + 4 * (bottom.toString(16).length - top.toString(16).length);
  const scaled = top << BigInt(shift);
  const bits = (scaled / bottom) | (scaled % bottom === 0n ? 0n : 1n);
  return sign * Number(bits) * 2 ** -64 * 2 ** (64 - shift);
}
