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
function floatsIn(array: Binary, start: number, end: number): ArrayLike<number> | undefined {
  const kind = Reflect.get(array, Symbol.toStringTag);
  if (kind !== "Float64Array" && kind !== "Float32Array") return undefined;
  const Floats = kind === "Float64Array" ? Float64Array : Float32Array;
  const length = (end - start) / array.BYTES_PER_ELEMENT;
  return new Floats(array.buffer as ArrayBuffer, array.byteOffset + start, length);
}

function indexOfNaN(floats: ArrayLike<number> | undefined, from: number): number {
  if (!floats) return -1;
  for (let i = from; i < floats.length; i++) {
    const item = floats[i];
    // biome-ignore lint/suspicious/noSelfCompare: on Node 24, Number.isNaN makes this five times slower.
    if (item !== item) return i;
  }
  return -1;
}

/** Part of an array in the format's bytes. They are a copy only if they differ from the array's own. */
function canonicalBytes(array: Binary, start: number, end: number): Buffer {
  const width = array.BYTES_PER_ELEMENT;
  const own = Buffer.from(array.buffer, array.byteOffset + start, end - start);
  const floats = floatsIn(array, start, end);
  let nan = indexOfNaN(floats, 0);
  if (nan === -1 && IS_LITTLE_ENDIAN) return own;

  const copy = Buffer.from(own);
  swapIfNeeded(copy, width);
  // A NaN has many bit patterns, and which one a computation gives depends on the processor.
  for (; nan !== -1; nan = indexOfNaN(floats, nan + 1)) {
    if (width === 8) copy.writeUInt32LE(0, nan * width);
    copy.writeUInt32LE(width === 8 ? 0x7ff8_0000 : 0x7fc0_0000, (nan + 1) * width - 4);
  }
  return copy;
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
