import { refuse } from "@millrace/core/extend";
import { Cursor } from "../engine/cursor.ts";
import { isIndexed } from "../engine/input.ts";
import { checkInputs } from "../internal/checks.ts";
import { isProgression } from "./internal/progression.ts";
import { abandon } from "./internal/release.ts";
import type { OneOfEach } from "./internal/types.ts";

interface Axis {
  readonly length: bigint;
  at(position: number): unknown;
}

/**
 * The tuple that `cartesian(...inputs)` has at `index`, found without making those before it.
 *
 * A negative index counts from the end, and one outside the product is a `RangeError`. It is exact
 * for a product of any size: past 2^53, give a `bigint`. Arrays and ranges are not gone through.
 *
 * @example
 * nthCartesian(-2, range(1e9), range(1e9), "ab"); // => [999999999, 999999999, "a"]
 */
export function nthCartesian<Lists extends Iterable<unknown>[]>(
  index: number | bigint,
  ...inputs: Lists
): OneOfEach<Lists>;
export function nthCartesian(index: number | bigint, ...inputs: Iterable<unknown>[]): unknown {
  if (typeof index !== "bigint" && !Number.isSafeInteger(index)) {
    const Kind = typeof index === "number" ? RangeError : TypeError;
    refuse("nthCartesian", "index", "a safe integer or a bigint", index, Kind);
  }
  checkInputs("nthCartesian", inputs);
  const axes = readAxes(inputs);
  let stride = axes.reduce((size, axis) => size * axis.length, 1n);
  const offset = BigInt(index) + (index < 0 ? stride : 0n);
  if (offset < 0n || offset >= stride) {
    refuse("nthCartesian", "index", `within a product of size ${stride}`, index, RangeError);
  }
  return axes.map((axis) => {
    stride /= axis.length;
    return axis.at(Number((offset / stride) % axis.length));
  });
}

function readAxes(inputs: readonly Iterable<unknown>[]): Axis[] {
  try {
    return inputs.map(readAxis);
  } catch (error) {
    return abandon(inputs, error);
  }
}

function readAxis(input: Iterable<unknown>, position: number): Axis {
  if (isProgression(input)) {
    const { start, step, length } = input;
    if (!Number.isFinite(length)) {
      refuse("nthCartesian", `the length of input ${position + 1}`, "finite", length, RangeError);
    }
    return { length: BigInt(length), at: (i) => start + i * step };
  }
  const items = isIndexed(input) ? input : [...new Cursor(input)];
  return { length: BigInt(items.length), at: (i) => items[i] };
}
