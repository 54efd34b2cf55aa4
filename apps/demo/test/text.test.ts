import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest";
import { InputError } from "../src/input/input-error.ts";
import { MAX_LINE_BYTES, readLines } from "../src/input/text/index.ts";
import { LineCutter } from "../src/input/text/line-cutter.ts";

const folder = mkdtempSync(join(tmpdir(), "millrace-text-"));
const file = join(folder, "in.txt");
afterAll(() => rmSync(folder, { recursive: true }));

const notes = vi.spyOn(console, "error").mockImplementation(() => {});
beforeEach(() => void notes.mockClear());

const CHUNK = 2 ** 16;
const bytes = (text) => Buffer.from(text, "latin1");
const le = (text) => Buffer.from(text, "utf16le");
const be = (text) => le(text).swap16();

async function read(content, encoding?) {
  writeFileSync(file, content);
  const batches = [];
  for await (const batch of readLines(file, { encoding })) batches.push(batch);
  return batches.flat();
}

describe.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["marked UTF-8", (text) => Buffer.from(`\uFEFF${text}`)],
  ["marked UTF-16LE", (text) => le(`\uFEFF${text}`)],
  ["marked UTF-16BE", (text) => be(`\uFEFF${text}`)],
  ["bare UTF-16LE", le],
  ["bare UTF-16BE", be],
])("%s", (_, encode) => {
  it.each(["\n", "\r\n", "\r"])("is read without a note, with lines ending in %j", async (end) => {
    for (const lines of [
      ["café €5", "", " 😀 \uFFFD "],
      ["日本語の一行", "Привет", "東京都"],
      ["ab"],
    ]) {
      expect(await read(encode(lines.join(end)))).toEqual(lines);
      expect(await read(encode(lines.join(end) + end))).toEqual(lines);
    }
    expect(notes).not.toHaveBeenCalled();
  });

  it("keeps a character and a CRLF whole wherever a chunk ends", async () => {
    const unit = encode("aa").length - encode("a").length;
    for (let short = 0; short < 12; short++) {
      const long = `${"a".repeat(CHUNK / unit - short)}😀`;
      expect(await read(encode(`${long}\r\nz`))).toEqual([long, "z"]);
    }
  });

  it("has no lines when empty", async () => {
    expect(await read(encode(""))).toEqual([]);
  });
});

it("cuts the same lines however the text arrives", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "\r", "\n"), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const cutter = new LineCutter(1000, 1);
      const lines = pieces.flatMap((text) => cutter.push(text)?.split("\n") ?? []);
      expect([...lines, cutter.rest]).toEqual(pieces.join("").split(/\r\n|\r|\n/));
    }),
  );
});

it("reads Windows-1252 with one note, however late its first sign", async () => {
  const lines = await read(
    bytes(`${"plain\n".repeat(CHUNK)}${"\x80 \x84Fu\xdf\x93\n".repeat(CHUNK)}`),
  );
  expect([lines.length, lines[CHUNK], lines.at(-1)]).toEqual([2 * CHUNK, "€ „Fuß“", "€ „Fuß“"]);
  expect(notes.mock.calls).toEqual([
    [expect.stringContaining(`is not UTF-8 (line ${CHUNK + 1}), so it is read as Windows-1252`)],
  ]);
});

it.each([
  ["windows-1250", bytes("\xa3\xf3d\x9f"), "Łódź"],
  ["Shift_JIS", bytes("\x93\xfa\x96\x7b"), "日本"],
  ["cp1252", Buffer.from("é"), "Ã©"],
  ["UTF16BE", be("日本"), "日本"],
  ["utf-16", be("\uFEFF日本"), "日本"],
])("reads %s when told to", async (encoding, content, line) => {
  expect(await read(content, encoding)).toEqual([line]);
  expect(notes).not.toHaveBeenCalled();
});

it("believes a byte-order mark over the option, and says so", async () => {
  expect(await read("\uFEFFé", "latin1")).toEqual(["é"]);
  expect(notes).toHaveBeenCalledWith(expect.stringContaining("is marked as utf-8"));
});

const FAR = "plain\n".repeat(CHUNK);
it.each([
  ["Windows-1252 after UTF-8", bytes("\xc3\xa9\nb\n\xe9"), "line 3: the file mixes encodings"],
  ["the same far apart", bytes(`\xc3\xa9\n${FAR}\xe9\n`), `line ${CHUNK + 2}: the file mixes`],
  [
    "UTF-8 after Windows-1252",
    bytes(`\xe9\n${FAR}\xc3\xa9\n`),
    `line ${CHUNK + 2}: the file mixes`,
  ],
  ["both in one line", bytes("a\ncaf\xc3\xa9 caf\xe9\n"), "line 2: this line mixes"],
  ["a byte with no meaning", bytes("a\n\x81\n"), "line 2: this is neither UTF-8 nor Windows-1252"],
  ["damaged marked UTF-8", bytes("\xef\xbb\xbfa\n\xe9\n"), "line 2: this is not valid UTF-8"],
  ["a lone surrogate", le("\uFEFFa\n\ud83d\n"), "line 2: this is not valid UTF-16"],
  ["cut UTF-16", le("\uFEFFa\nbc").subarray(0, -1), "line 2: the UTF-16 text ends in the middle"],
  ["UTF-32", bytes("\xff\xfe\0\0a\0\0\0"), "line 1: UTF-32 cannot be read"],
  ["an image", bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), "line 3: this is binary data"],
  ["a stray NUL", bytes("one\ntwo\nt\0ree\n"), "line 3: this is binary data"],
  [
    "a long line",
    `a\n${"x".repeat(MAX_LINE_BYTES + 1)}\n`,
    "line 2: the line is longer than the limit of 16 MiB",
  ],
])("refuses %s, naming the line", async (_, content, message) => {
  const error = await read(content).catch((fault) => fault);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(`${file}, ${message}`);
});

it("reads a line of exactly the limit", async () => {
  const lines = await read(`${"x".repeat(MAX_LINE_BYTES)}\r\n`);
  expect(lines.map((line) => line.length)).toEqual([MAX_LINE_BYTES]);
});

it.each(["klingon", "base64", "utf-32", "constructor", ""])(
  "refuses the encoding %j",
  async (name) => {
    await expect(read("a", name)).rejects.toThrow("--encoding must be a name such as");
  },
);
