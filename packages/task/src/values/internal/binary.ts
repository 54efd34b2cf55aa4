import { endianness } from "node:os";

type Binary = ArrayBufferView & { readonly BYTES_PER_ELEMENT: number };

interface BinaryClass {
  new (length: number): Binary;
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

export function isBinaryKind(kind: string): boolean {
  return kind === "Buffer" || CLASSES.has(kind);
}

function bytesOf({ buffer, byteOffset, byteLength }: Binary): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** The format is little-endian. On the rare other host this turns bytes round, in place. */
function swapIfNeeded(bytes: Buffer, width: number): Buffer {
  if (width === 1 || endianness() === "LE") return bytes;
  return width === 2 ? bytes.swap16() : width === 4 ? bytes.swap32() : bytes.swap64();
}

export function toBase64(array: Binary): string {
  const copy = Buffer.from(bytesOf(array));
  // A NaN has many bit patterns, and which one a computation gives depends on the processor.
  const width = array.BYTES_PER_ELEMENT;
  const kind = Reflect.get(array, Symbol.toStringTag);
  swapIfNeeded(copy, width);
  if (kind === "Float64Array" || kind === "Float32Array") {
    const floats = array as Float64Array;
    for (let i = 0; i < floats.length; i++) {
      if (Number.isNaN(floats[i]))
        copy.write(width === 8 ? "000000000000f87f" : "0000c07f", i * width, "hex");
    }
  }
  return copy.toString("base64");
}

/** Gives `undefined` unless the text is exactly the base64 of a whole number of items. */
export function fromBase64(kind: string, text: string): Binary | undefined {
  const bytes = Buffer.from(text, "base64");
  // Node's decoder passes over characters that it does not know.
  if (bytes.toString("base64") !== text) return undefined;
  if (kind === "Buffer") return bytes;
  const Kind = CLASSES.get(kind);
  if (!Kind || bytes.length % Kind.BYTES_PER_ELEMENT !== 0) return undefined;
  const array = new Kind(bytes.length / Kind.BYTES_PER_ELEMENT);
  swapIfNeeded(bytes, Kind.BYTES_PER_ELEMENT).copy(bytesOf(array));
  return array;
}
