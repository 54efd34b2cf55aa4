import { typedArrayName } from "../internal/storage/typed-array.ts";
import type { View } from "../internal/view.ts";
import { copy } from "../make/copy.ts";

type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Int16Array
  | Int8Array
  | Uint32Array
  | Uint16Array
  | Uint8Array
  | Uint8ClampedArray;

/** Spelt as ndarray's types spell it, so that they accept it. */
type BigIntArray = InstanceType<BigInt64ArrayConstructor | BigUint64ArrayConstructor>;

type TypedArrayOf<T> = T extends number
  ? NumberArray
  : T extends bigint
    ? BigIntArray
    : T extends boolean
      ? Uint8Array
      : never;

/** The cell at `position` is `data[offset + Σ position[k] * stride[k]]`. */
export interface StridedData<T> {
  /** Booleans that are kept in bytes, as those of a tensor or a `.npy` file are, show as 0 and 1. */
  data: T[] | TypedArrayOf<T>;
  /** The size of each axis. */
  shape: number[];
  /** How far a step along each axis moves in `data`. */
  stride: number[];
  /** Where the first cell is in `data`. */
  offset: number;
}

export function toStrided<T>(view: View<T>): StridedData<T> {
  const isFlat =
    Array.isArray(view.storage.data) || typedArrayName(view.storage.data) !== undefined;
  const { storage, layout } = isFlat ? view : copy("toStrided", view);
  return {
    // A copy is always flat.
    data: storage.data as StridedData<T>["data"],
    shape: [...layout.shape],
    stride: [...layout.stride],
    offset: layout.offset,
  };
}
