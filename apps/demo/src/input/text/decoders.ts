import { isAscii, isUtf8 } from "node:buffer";
// Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses the euro sign and curly quotes.
import iconv from "iconv-lite";
import { isUtf16 } from "./encoding.ts";
import { LineFault } from "./line-fault.ts";

/** Decodes a block of whole lines from its code units. `line` is the number of its first. */
type Decoder = (units: string, line: number) => string;

const ADVICE = "name the file's encoding with --encoding";

/** UTF-8 that is unlikely as Windows-1252: "Ã©", "â€™", an emoji, or two characters in a row. */
const TELLTALE_UTF8 =
  /[\xc2\xc3][\x80-\xbf]|(?:\xe2|\xf0\x9f)[\x80-\xbf]{2}|(?:[\xc4-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}){2}/;

// biome-ignore lint/suspicious/noControlCharactersInRegex: they tell binary data from text
const BINARY = /[\0-\x06\x0e-\x19]/;

const toBytes = (units: string): Buffer => Buffer.from(units, "latin1");

function refuseFirst(block: string, isBad: (line: string) => boolean, message: string): never {
  throw new LineFault(message, block.split("\n").findIndex(isBad));
}

function decodeUtf8(units: string): string {
  const bytes = toBytes(units);
  if (isUtf8(bytes)) return bytes.toString();
  refuseFirst(units, (line) => !isUtf8(toBytes(line)), "this is not valid UTF-8");
}

function decodeUtf16(units: string): string {
  const hasLoneSurrogate = (text: string): boolean => /\p{Cs}/u.test(text);
  if (hasLoneSurrogate(units)) refuseFirst(units, hasLoneSurrogate, "this is not valid UTF-16");
  return units;
}

function decodeCodePage(units: string, encoding: string, fault: string): string {
  const text = iconv.decode(toBytes(units), encoding);
  const isDamaged = (part: string): boolean => part.includes("\uFFFD");
  if (isDamaged(text)) refuseFirst(text, isDamaged, fault);
  return text;
}

/** The first line that is not ASCII decides between UTF-8 and Windows-1252; the rest must agree. */
function guessingDecoder(note: (message: string) => void): Decoder {
  let found: { readonly encoding: string; readonly line: number } | undefined;

  function judge(units: string, line: number): string | undefined {
    if (!/[\x80-\xff]/.test(units)) return undefined;
    const encoding = isUtf8(toBytes(units)) ? "UTF-8" : "Windows-1252";
    if (encoding !== "UTF-8") {
      if (BINARY.test(units)) return "this is binary data, not text";
      if (TELLTALE_UTF8.test(units))
        return `this line mixes UTF-8 and other bytes; mend it or ${ADVICE}`;
    }
    found ??= { encoding, line };
    if (found.encoding === encoding) return undefined;
    return `the file mixes encodings: this line looks like ${encoding}, but line ${found.line} like ${found.encoding}; mend it or ${ADVICE}`;
  }

  return (units, first) => {
    const bytes = toBytes(units);
    if (isAscii(bytes)) return units;
    if (found?.encoding === "UTF-8" && isUtf8(bytes)) return bytes.toString();

    const wasOpen = found === undefined;
    for (const [offset, line] of units.split("\n").entries()) {
      const fault = line.includes("\0")
        ? "this is binary data, not text"
        : judge(line, first + offset);
      if (fault) throw new LineFault(fault, offset);
    }
    if (found?.encoding === "UTF-8") return bytes.toString();
    const text = decodeCodePage(
      units,
      "windows-1252",
      `this is neither UTF-8 nor Windows-1252; ${ADVICE}`,
    );
    if (wasOpen) {
      note(
        ` is not UTF-8 (line ${found?.line}), so it is read as Windows-1252; --encoding names another`,
      );
    }
    return text;
  };
}

export function chooseDecoder(
  encoding: string | undefined,
  note: (message: string) => void,
): Decoder {
  if (encoding === undefined) return guessingDecoder(note);
  if (encoding === "utf-8") return decodeUtf8;
  if (isUtf16(encoding)) return decodeUtf16;
  return (units) => decodeCodePage(units, encoding, `this is not valid ${encoding}`);
}
