import type { Shape } from "../internal/layout/shape.ts";

/** Cells reached by a position in one array. */
export interface Accessor<T> {
  get(position: number[]): T;
  set?(position: number[], value: NoInfer<T>): unknown;
}

/** Anyone's own source. */
export interface Custom<T> extends Accessor<T> {
  readonly shape: Shape;
}

/** A mathjs matrix, dense or sparse. */
export interface Sized<T> extends Accessor<T> {
  size(): Shape;
}

/** An ml-matrix matrix, or one of its views. */
export interface Table<T> {
  readonly rows: number;
  readonly columns: number;
  get(row: number, column: number): T;
  set?(row: number, column: number, value: NoInfer<T>): unknown;
}

/** What ndarray calls a generic store. */
export interface Store<T> {
  readonly length: number;
  get(index: number): T;
  set?(index: number, value: NoInfer<T>): unknown;
}

/** An ndarray, or what `toStrided` gives. */
export interface Strided<T> {
  readonly data: ArrayLike<T> | Store<T>;
  readonly shape: Shape;
  readonly stride: readonly number[];
  readonly offset?: number;
}

/** An ONNX Runtime tensor. */
export interface Tensor<Type extends string = string> {
  readonly type: Type;
  readonly dims: Shape;
  readonly data: ArrayLike<unknown>;
  readonly location?: string;
}

/** An `ImageData`: four channels for each pixel, row by row. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}
