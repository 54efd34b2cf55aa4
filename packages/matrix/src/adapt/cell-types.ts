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

/** mathjs types its `get` as `any`, so the type of a cell is taken from here. */
export interface Listed<List> {
  toArray(): List;
}

type Widened<T> = T extends number ? number : T extends bigint ? bigint : T;

/** mathjs infers `1 | 2` from `[1, 2]`, and no other number could then be written. */
export type ListedCell<List> = Widened<Innermost<List>>;

export type TensorCell<Type extends string> = string extends Type
  ? number | bigint | boolean | string
  : Type extends "int64" | "uint64"
    ? bigint
    : Type extends "bool"
      ? boolean
      : Type extends "string"
        ? string
        : number;
