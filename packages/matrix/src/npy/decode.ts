import { warnOfOptions } from "@millrace/internal/warnings";
import type { Numeric } from "../compute/internal/numeric.ts";
import { describeShape, refuse } from "../internal/errors.ts";
import { type Layout, rowMajor } from "../internal/layout/layout.ts";
import { cellCount, type Shape } from "../internal/layout/shape.ts";
import { toMatrix } from "../matrix/class.ts";
import type { Matrix } from "../matrix/interface.ts";
import { cellBytes, parseDescr } from "./internal/dtype.ts";
import { splitFile } from "./internal/frame.ts";
import { parseHeader } from "./internal/header.ts";
import { readCells } from "./internal/read-cells.ts";

/** Always a plain `Uint8Array`, whose `slice` copies, as a `Buffer`'s does not. */
function viewBytes(bytes: Uint8Array | ArrayBufferLike): Uint8Array {
  if (ArrayBuffer.isView(bytes)) {
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }
  if (/ (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(bytes))) {
    return new Uint8Array(bytes);
  }
  refuse("decodeNpy", "bytes", "the file's contents in a Uint8Array or an ArrayBuffer", bytes);
}

function columnMajor(shape: Shape): Layout {
  return { shape, stride: rowMajor(shape.toReversed()).stride.toReversed(), offset: 0 };
}

/**
 * Reads the contents of a NumPy `.npy` file as a matrix.
 *
 * The cells are copied into a typed array of the file's dtype, so the matrix shares nothing with
 * `bytes`. They are booleans for bool, bigints for 64-bit integers and otherwise numbers; float16 is
 * widened to float32. Any other dtype is refused. As in NumPy, bytes after the data are ignored.
 *
 * @example
 * const bytes = encodeNpy(matrix([1, 2, 3, 4], [2, 2]));
 * decodeNpy(bytes).toNested(); // => [[1, 2], [3, 4]]
 */
export function decodeNpy(bytes: Uint8Array | ArrayBufferLike): Matrix<Numeric>;
export function decodeNpy(bytes: Uint8Array | ArrayBufferLike): Matrix<unknown> {
  warnOfOptions("decodeNpy", arguments[1]);
  const { header, data } = splitFile(viewBytes(bytes));
  const { descr, fortranOrder, shape } = parseHeader(header);
  const { dtype, swapped } = parseDescr(descr);
  const length = cellCount(shape) * cellBytes(dtype);
  if (length > data.length) {
    throw new RangeError(
      `decodeNpy: truncated data: shape ${describeShape(shape)} of dtype "${descr}" needs ` +
        `${length} bytes, and the file has ${data.length} after its header`,
    );
  }
  return toMatrix({
    storage: readCells(data.subarray(0, length), dtype, swapped),
    layout: fortranOrder ? columnMajor(shape) : rowMajor(shape),
    writable: true,
  });
}
