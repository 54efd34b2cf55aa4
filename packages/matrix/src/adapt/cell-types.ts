import type { MAX_AXES } from "../internal/limits.ts";

/** An array or a typed array. */
export type Rows<T = unknown> = readonly T[] | (ArrayLike<T> & ArrayBufferView);

/** `unknown` in place of `any`. */
export type Known<T> = 0 extends 1 & T ? unknown : T;

/** What lies inside every level of arrays. The depth is counted so that a recursive type ends. */
export type Innermost<T, Depth extends 0[] = []> = unknown extends T
  ? unknown
  : T extends Rows
    ? Depth["length"] extends typeof MAX_AXES
      ? never
      : Innermost<T[number], [...Depth, 0]>
    : T;

export type TensorCell<Type extends string> = string extends Type
  ? number | bigint | boolean | string
  : Type extends "int64" | "uint64"
    ? bigint
    : Type extends "bool"
      ? boolean
      : Type extends "string"
        ? string
        : number;
