/**
 * Reads and writes NumPy's `.npy` format.
 *
 * @module @millrace/matrix/npy
 */

export { decodeNpy } from "./decode.ts";
export { encodeNpy } from "./encode.ts";
