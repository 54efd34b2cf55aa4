import { endianness } from "node:os";
import { PIECE_LENGTH } from "@millrace/internal/text";

/** A typed array or a `Buffer`. */
export type Binary = ArrayBufferView & { readonly BYTES_PER_ELEMENT: number };

interface BinaryClass {
  new (buffer: ArrayBuffer): Binary;
  readonly BYTES_PER_ELEMENT: number;
}

/** The typed arrays that every supported Node has, by name. */
const CLASSES: ReadonlyMap<string, BinaryClass> = new Map(
  [
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
    BigInt64Array,
    BigUint64Array,
  ].map((kind) => [kind.name, kind]),
);

/** The bytes in a piece of base64. They are a whole number of items of any width. */
const PIECE_BYTES = (PIECE_LENGTH / 4) * 3;

const IS_LITTLE_ENDIAN = endianness() === "LE";

export function isBinaryKind(kind: string): boolean {
  return kind === "Buffer" || CLASSES.has(kind);
}

export function base64Length(byteLength: number): number {
  return 4 * Math.ceil(byteLength / 3);
}

/** The format is little-endian. On the rare other host this reverses each item's bytes, in place. */
function swapIfNeeded(bytes: Buffer, width: number): void {
  if (width === 1 || IS_LITTLE_ENDIAN) return;
  if (width === 2) bytes.swap16();
  else if (width === 4) bytes.swap32();
  else bytes.swap64();
}

/** A view of part of an array as floats, or `undefined` if the array holds integers. */
function floatsIn(
  array: Binary,
  start: number,
  end: number,
): Float64Array | Float32Array | undefined {
  const kind = Reflect.get(array, Symbol.toStringTag);
  if (kind !== "Float64Array" && kind !== "Float32Array") return undefined;
  const Floats = kind === "Float64Array" ? Float64Array : Float32Array;
  const length = (end - start) / array.BYTES_PER_ELEMENT;
  return new Floats(array.buffer as ArrayBuffer, array.byteOffset + start, length);
}

/** Part of an array in the format's bytes. They are a copy only if they differ from the array's own. */
function canonicalBytes(array: Binary, start: number, end: number): Buffer {
  const width = array.BYTES_PER_ELEMENT;
  const own = Buffer.from(array.buffer, array.byteOffset + start, end - start);
  const floats = floatsIn(array, start, end);
  // A loop in its place is four times slower on Node 24, once it has been inlined here.
  const hasNaN = floats?.includes(Number.NaN);
  if (!hasNaN && IS_LITTLE_ENDIAN) return own;

  const copy = Buffer.from(own);
  swapIfNeeded(copy, width);
  if (floats && hasNaN) writeCanonicalNaNs(floats, copy);
  return copy;
}

/** A NaN has many bit patterns, and which one a computation gives depends on the processor. */
function writeCanonicalNaNs(floats: Float64Array | Float32Array, bytes: Buffer): void {
  const { length, BYTES_PER_ELEMENT: width } = floats;
  for (let i = 0; i < length; i++) {
    if (!Number.isNaN(floats[i])) continue;
    if (width === 8) bytes.writeUInt32LE(0, i * width);
    bytes.writeUInt32LE(width === 8 ? 0x7ff8_0000 : 0x7fc0_0000, (i + 1) * width - 4);
  }
}

/** An array in the format's bytes, a piece at a time. The pieces' base64 joins into the whole's. */
export function* bytePiecesOf(array: Binary): Generator<Buffer> {
  for (let start = 0; start < array.byteLength; start += PIECE_BYTES) {
    yield canonicalBytes(array, start, Math.min(start + PIECE_BYTES, array.byteLength));
  }
}

export function toBase64(array: Binary): string {
  return canonicalBytes(array, 0, array.byteLength).toString("base64");
}

/** Makes an array that owns `buffer`, or gives `undefined` if that is no whole number of items. */
export function fromBytes(kind: string, buffer: ArrayBuffer): Binary | undefined {
  if (kind === "Buffer") return Buffer.from(buffer);
  const Kind = CLASSES.get(kind);
  if (!Kind || buffer.byteLength % Kind.BYTES_PER_ELEMENT !== 0) return undefined;
  if (!IS_LITTLE_ENDIAN) swapIfNeeded(Buffer.from(buffer), Kind.BYTES_PER_ELEMENT);
  return new Kind(buffer);
}

/** Gives `undefined` unless the text is exactly the base64 of a whole number of items. */
export function fromBase64(kind: string, text: string): Binary | undefined {
  if (text.length % 4 !== 0) return undefined;
  const buffer = new ArrayBuffer(Buffer.byteLength(text, "base64"));
  const bytes = Buffer.from(buffer);
  for (let from = 0, to = 0; from < text.length; from += PIECE_LENGTH, to += PIECE_BYTES) {
    const piece = text.slice(from, from + PIECE_LENGTH);
    bytes.write(piece, to, "base64");
    // Node's decoder passes over characters that it does not know.
    if (bytes.toString("base64", to, to + PIECE_BYTES) !== piece) return undefined;
  }
  return fromBytes(kind, buffer);
}
