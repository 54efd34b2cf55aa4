import type { Shape } from "./shape.ts";

/**
 * Where the cells lie: the one at `position` has the address `offset + Σ position[k] * stride[k]`.
 * A stride is negative along a reversed axis, and 0 along a repeated one.
 */
export interface Layout {
  readonly shape: Shape;
  readonly stride: readonly number[];
  readonly offset: number;
}

/** Cells without gaps from address 0, the last axis varying fastest. */
export function rowMajor(shape: Shape): Layout {
  const stride = shape.slice();
  let step = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    stride[axis] = step;
    step *= shape[axis] || 1;
  }
  return { shape, stride, offset: 0 };
}

/** The layout with only the given axes, in the given order. Any other stays at position 0. */
export function withAxes({ shape, stride, offset }: Layout, axes: readonly number[]): Layout {
  return {
    shape: axes.map((axis) => shape[axis] as number),
    stride: axes.map((axis) => stride[axis] as number),
    offset,
  };
}
