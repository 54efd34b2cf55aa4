// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape } from "../internal/errors.ts";
import type { Layout } from "../internal/layout/layout.ts";
import { checkPosition } from "../internal/layout/position.ts";
import { MAX_AXES } from "../internal/limits.ts";
import { typedArrayName } from "../internal/storage/typed-array.ts";

/** A place along one axis, or a group of places along consecutive axes. */
export type Position = number | readonly Position[] | (ArrayLike<number> & ArrayBufferView);

function isGroup(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && (Array.isArray(value) || typedArrayName(value) !== undefined);
}

function allNumbers(args: unknown[], count: number): boolean {
  for (let i = 0; i < count; i++) if (typeof args[i] !== "number") return false;
  return true;
}

function ungroup(op: string, group: ArrayLike<unknown>, flat: unknown[], depth: number): void {
  if (depth > MAX_AXES) {
    throw new RangeError(`${op}: positions may be grouped at most ${MAX_AXES} deep`);
  }
  for (let i = 0; i < group.length; i++) {
    const item = group[i];
    if (isGroup(item)) ungroup(op, item, flat, depth + 1);
    else if (flat.push(item) > MAX_AXES) {
      throw new RangeError(`${op}: expected one position for each axis, got more than ${MAX_AXES}`);
    }
  }
}

/** The address named by the first `count` arguments. This defines what `get` and `set` take. */
export function addressOf(op: string, layout: Layout, args: unknown[], count: number): number {
  const { shape, stride } = layout;
  let positions = args;
  if (!allNumbers(args, count)) {
    positions = [];
    ungroup(op, args.slice(0, count), positions, 0);
    count = positions.length;
  }
  if (count !== shape.length) {
    throw new RangeError(
      `${op}: shape ${describeShape(shape)} needs one position for each axis, ${shape.length} in all, got ${count}`,
    );
  }
  let address = layout.offset;
  for (let axis = 0; axis < count; axis++) {
    address += Math.imul(checkPosition(op, positions[axis], axis, shape[axis]!), stride[axis]!);
  }
  return address;
}
