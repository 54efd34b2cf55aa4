// A file is the magic string, two bytes of version, the header's length, the header and the data.
// The format is described at https://numpy.org/doc/stable/reference/generated/numpy.lib.format.html

const MAGIC = "\x93NUMPY";
const VERSION_AT = 6;
const LENGTH_AT = 8;
const ALIGNMENT = 64;

/** Far more than any header that we can use, and little enough to read into a string. */
const MAX_HEADER_BYTES = 1_048_576;

/** Serves for version 3's UTF-8 too, since only the dtypes that we refuse go beyond ASCII. */
function latin1(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

function checkMagic(file: Uint8Array): void {
  const start = latin1(file.subarray(0, MAGIC.length));
  if (MAGIC.startsWith(start)) return;
  const cause = start.startsWith("PK")
    ? "it is a zip archive such as .npz; unzip it first"
    : "it does not start with \\x93NUMPY";
  throw new RangeError(`decodeNpy: this is not a .npy file: ${cause}`);
}

function checkHeaderFits(file: Uint8Array, end: number): void {
  if (end <= file.length) return;
  throw new RangeError(
    `decodeNpy: truncated header: it needs at least ${end} bytes, and the file has ${file.length}`,
  );
}

/** Finds the text of the header, and the bytes that follow it. */
export function splitFile(file: Uint8Array): { header: string; data: Uint8Array } {
  checkMagic(file);
  checkHeaderFits(file, LENGTH_AT);
  const version = file.subarray(VERSION_AT, LENGTH_AT).join(".");
  if (!/^[123]\.0$/.test(version)) {
    throw new RangeError(`decodeNpy: the format version must be 1.0, 2.0 or 3.0, got ${version}`);
  }
  const start = LENGTH_AT + (version === "1.0" ? 2 : 4);
  checkHeaderFits(file, start);
  const length = file.subarray(LENGTH_AT, start).reduceRight((sum, byte) => 256 * sum + byte, 0);
  const end = start + length;
  checkHeaderFits(file, end);
  if (length > MAX_HEADER_BYTES) {
    throw new RangeError(
      `decodeNpy: the header has ${length} bytes, and the limit is ${MAX_HEADER_BYTES}`,
    );
  }
  return { header: latin1(file.subarray(start, end)), data: file.subarray(end) };
}

/** All that comes before the data, in version 1, which has room for any shape of ours. */
export function frameHeader(header: string): Uint8Array {
  const start = LENGTH_AT + 2;
  const length = Math.ceil((start + header.length + 1) / ALIGNMENT) * ALIGNMENT - start;
  const versionAndLength = String.fromCharCode(1, 0, length % 256, length >> 8);
  const text = `${MAGIC}${versionAndLength}${header.padEnd(length - 1)}\n`;
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
