import { warnOfOptions } from "@millrace/internal/warnings";
import { refuse } from "../internal/errors.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { cellCount } from "../internal/layout/shape.ts";
import { arrayStorage } from "../internal/storage/array.ts";
import { transfer } from "../internal/transfer.ts";
import type { View } from "../internal/view.ts";
import { isMatrix, VIEW } from "../matrix/brand.ts";
import type { Matrix } from "../matrix/interface.ts";
import { toFlat } from "../out/to-flat.ts";
import { fixedDtype, inferDtype } from "./internal/choose-dtype.ts";
import { cellBytes, type Dtype, storageOver } from "./internal/dtype.ts";
import { frameHeader } from "./internal/frame.ts";
import { formatHeader } from "./internal/header.ts";

/** `Uint8Array<ArrayBuffer>`, which a `Blob` needs, spelt so that TypeScript before 5.7 reads it. */
type Bytes = ReturnType<typeof Uint8Array.of>;

function allocateFile(length: number): Bytes {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new RangeError(`encodeNpy: there is no room for a file of ${length} bytes`, { cause });
  }
}

function writeFile(view: View<unknown>, dtype: Dtype): Bytes {
  const { shape } = view.layout;
  const header = frameHeader(formatHeader(dtype, shape));
  const file = allocateFile(header.length + cellCount(shape) * cellBytes(dtype));
  file.set(header);
  const storage = storageOver(dtype, file.buffer, header.length);
  transfer(view, { storage, layout: rowMajor(shape), writable: true });
  return file;
}

/**
 * Writes a matrix as the contents of a NumPy `.npy` file, in row-major order.
 *
 * A typed array keeps its dtype. Other cells must all be numbers (float64), all booleans (bool) or
 * all bigints (int64, or uint64 if need be). A cell that would not read back as it is gives an error
 * that names its position.
 *
 * @example
 * decodeNpy(encodeNpy(matrix([1n, 2n]))).toFlat(); // => [1n, 2n]
 */
export function encodeNpy(m: Matrix<unknown>): Bytes {
  warnOfOptions("encodeNpy", arguments[1]);
  if (!isMatrix(m)) refuse("encodeNpy", "m", "a matrix", m);
  const view: View<unknown> = Reflect.get(m, VIEW);
  const dtype = fixedDtype(view.storage);
  if (dtype) return writeFile(view, dtype);
  // Each cell is read once, so what is written is what was checked, even if a getter computes it.
  const cells = toFlat("encodeNpy", view);
  const { shape } = view.layout;
  const copy = { storage: arrayStorage(cells), layout: rowMajor(shape), writable: false };
  return writeFile(copy, inferDtype(cells, shape));
}
