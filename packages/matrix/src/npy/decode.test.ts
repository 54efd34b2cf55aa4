import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeNpy } from "./index.ts";

function file(header, data = [], version = 1) {
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUIntLE(header.length, 0, length.length);
  const magic = Buffer.from([0x93, ...Buffer.from("NUMPY"), version, 0]);
  return Buffer.concat([magic, length, Buffer.from(header, "latin1"), Buffer.from(data)]);
}
const header = (descr, shape) => `{'descr': '${descr}', 'fortran_order': False, 'shape': ${shape}}`;
const pair = () => file(header(">i2", "(2,)"), [0, 1, 1, 0]);

test.each([
  [1, 300],
  [1, 65_535],
  [2, 70_001],
  [3, 70_001],
])("version %i reads a header of %i bytes", (version, length) => {
  const bytes = file(header("<u2", "(1,)").padEnd(length), [1, 2], version);
  expect(decodeNpy(bytes).toFlat()).toEqual([513]);
});

test.each([
  `{"shape":(1,2),"fortran_order":False,"descr":"u1"}`,
  "{'descr': '=u1', 'fortran_order': True, 'shape': (1L, 2L), }\n",
  " {\n\t'descr' : '>u1' , 'fortran_order' : False , 'shape' : ( 1 , 2 , ) }\r\n",
])("other writers' spellings are read: %j", (text) => {
  expect(decodeNpy(file(text, [7, 8])).toNested()).toEqual([[7, 8]]);
});

test("bytes after the data are ignored, and any byte but 0 is true", () => {
  expect(decodeNpy(file(header("|b1", "(2,)"), [0, 2, 1])).toFlat()).toEqual([false, true]);
});

test("float16 is widened exactly", () => {
  const halves = "3c00 c000 3555 7bff 0400 03ff 0001 8000 7c00 fc00 7e00".replaceAll(" ", "");
  const cells = decodeNpy(file(header(">f2", "(11,)"), Buffer.from(halves, "hex"))).toFlat();
  expect(cells.slice(0, 5)).toEqual([1, -2, 0.333251953125, 65504, 2 ** -14]);
  expect(cells.slice(5)).toEqual([1023 * 2 ** -24, 2 ** -24, -0, Infinity, -Infinity, NaN]);
});

test.each([0, 1, 2, 3])("a Buffer at offset %i is neither changed nor shared", (offset) => {
  const bytes = Buffer.alloc(offset + pair().length).subarray(offset);
  bytes.set(pair());
  const m = decodeNpy(bytes);
  m.set(0, 9);
  expect(bytes).toEqual(pair());
  bytes.fill(0);
  expect(m.toFlat()).toEqual([9, 256]);
});

test.each([ArrayBuffer, SharedArrayBuffer, runInNewContext("ArrayBuffer")])(
  "a whole buffer is read (%#)",
  (Kind) => {
    const buffer = new Kind(pair().length);
    new Uint8Array(buffer).set(pair());
    expect(decodeNpy(buffer).toFlat()).toEqual([1, 256]);
  },
);

test("a claim of more data than there is allocates nothing", () => {
  const bytes = file(header("<f8", "(2000000000,)"), [1, 2, 3]);
  const before = process.memoryUsage().arrayBuffers;
  expect(() => decodeNpy(bytes)).toThrow(
    'decodeNpy: truncated data: shape [2000000000] of dtype "<f8" needs 16000000000 bytes, and the file has 3 after its header',
  );
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e6);
});

test("a file cut anywhere is refused as truncated", () => {
  const bytes = file(header("<i2", "(2,)"), [1, 2, 3, 4], 2);
  for (let end = 0; end < bytes.length; end++) {
    expect(() => decodeNpy(bytes.subarray(0, end))).toThrow("decodeNpy: truncated");
  }
});

test.each([
  ["a.npy", TypeError, 'contents in a Uint8Array or an ArrayBuffer, got "a.npy"'],
  [null, TypeError, "or an ArrayBuffer, got null"],
  [Buffer.from("1,2,3"), RangeError, "not a .npy file: it does not start with \\x93NUMPY"],
  [Buffer.from("PK\x03\x04"), RangeError, "such as .npz; unzip it first"],
  [file("{}", [], 4), RangeError, "version must be 1.0, 2.0 or 3.0, got 4.0"],
  [file(" ".repeat(2 ** 20 + 1), [], 2), RangeError, "the limit is 1048576"],
  [file(header("<f16", "()")), TypeError, 'dtype "<f16" is not supported'],
  [file(header("<M8[s]", "()")), TypeError, 'dtype "<M8[s]" (dates) is not supported'],
  [file(header("toString", "()")), TypeError, 'dtype "toString" is not supported'],
  [file(header("<f8", "(65536, 65536)")), RangeError, "the limit is 2147483647 cells"],
  [file(header("<f8", `(${"1,".repeat(33)})`)), RangeError, "at most 32 axes, got 33"],
  [file(header("<f8", "(-1,)")), SyntaxError, 'an axis at character 51 of the header, got "-1"'],
  [file(header("<f8", "(1)")), SyntaxError, 'expected "," at character 52'],
  [file(header("<f8", "(1, 1+1)")), SyntaxError, 'expected ")" at character 55'],
  [file(header("<f8", "process.exit()")), SyntaxError, 'got "process"'],
  [file(`${header("<f8", "(0,)")};`), SyntaxError, "expected nothing more"],
  [file("{'descr': '<f8', 'shape': ()}"), SyntaxError, "the header has no 'fortran_order'"],
  [file("{'__proto__': ()}"), SyntaxError, "expected 'descr', 'fortran_order' or 'shape'"],
  [file("{'fortran_order': 0}"), SyntaxError, "expected True or False"],
  [file("{'descr':"), SyntaxError, "a dtype in quotes at character 9 of the header, got the end"],
])("bad input is refused (%#)", (bytes, Kind, message) => {
  expect(() => decodeNpy(bytes)).toThrow(Kind);
  expect(() => decodeNpy(bytes)).toThrow(message);
});

function expectValueOrClearError(bytes) {
  let m: ReturnType<typeof decodeNpy>;
  try {
    m = decodeNpy(bytes);
  } catch (error) {
    expect(error.message).toMatch(/^decodeNpy: .{10,400}$/);
    return;
  }
  expect(m.toFlat()).not.toContain(undefined);
}

test.each([" ", "(", "'", "9", "1,", "a"])("a header of a million %j is refused", (piece) => {
  const run = piece.repeat(1e6 / piece.length);
  for (const text of [run, `{'descr': '${run}`, `{'shape': (${run},)}`]) {
    expect(() => decodeNpy(file(text, [], 2))).toThrow(/^decodeNpy: .{10,400}$/);
  }
});

test("any damage to a file gives a value or a clear error", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("0129(),'L <>fiub")));
  const edit = fc.tuple(fc.nat(80), fc.nat(2), fc.array(byte, { maxLength: 2 }));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), fc.constantFrom(1, 2, 3), (edits, version) => {
      const bytes = [...file(header(">i2", "(2, 3)").padEnd(70), Buffer.alloc(64, 32), version)];
      for (const [at, count, added] of edits) bytes.splice(at, count, ...added);
      expectValueOrClearError(Uint8Array.from(bytes));
    }),
    { numRuns: 5000 },
  );
});

test("any header gives a value or a clear error", () => {
  const pieces = ["'descr':'<f2',", "'fortran_order':True,", "'shape':(2,1),", "'shape':("];
  const piece = fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(..."{}()[],:'\"\\-07L \n\0é"));
  const text = fc.oneof(
    fc.string(),
    fc.array(piece).map((parts) => `{${parts.join("")}}`),
  );
  fc.assert(
    fc.property(text, fc.uint8Array(), (t, data) => expectValueOrClearError(file(t, data))),
    { numRuns: 5000 },
  );
});
