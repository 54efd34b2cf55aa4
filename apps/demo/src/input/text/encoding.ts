import iconv from "iconv-lite";
import { InputError } from "../input-error.ts";
import type { Chunks } from "./chunks.ts";
import { LineFault } from "./line-fault.ts";

const UNICODE = new Map([
  ["utf8", "utf-8"],
  ["utf16", "utf-16"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
]);

const MARKS: readonly (readonly [encoding: string, hex: string])[] = [
  ["utf-32", "fffe0000"],
  ["utf-32", "0000feff"],
  ["utf-8", "efbbbf"],
  ["utf-16le", "fffe"],
  ["utf-16be", "feff"],
];

const SAMPLE_BYTES = 4096;
const LF = 10;
const CR = 13;

export function isUtf16(encoding: string | undefined): boolean {
  return encoding?.startsWith("utf-16") ?? false;
}

/** Checks the user's name for an encoding, and gives Unicode's encodings one spelling each. */
export function checkEncoding(name: string): string {
  const unicode = UNICODE.get(name.toLowerCase().replace(/[-_ ]/g, ""));
  if (unicode) return unicode;
  // Lines are cut before they are decoded, which needs line ends to be those of ASCII.
  if (iconv.encodingExists(name) && iconv.decode(Buffer.from("\r\n"), name) === "\r\n") return name;
  throw new InputError(
    `--encoding must be a name such as utf-8, utf-16le, windows-1252 or shift_jis, got ${JSON.stringify(name)}`,
  );
}

/** Reads enough bytes to detect the encoding. One line without NULs will do, since a pipe may be slow. */
async function readHead(chunks: Chunks): Promise<Buffer> {
  let head: Buffer = Buffer.alloc(0);
  const isPlainLine = (): boolean => head.length >= 4 && head.includes(LF) && !head.includes(0);
  while (head.length < SAMPLE_BYTES && !isPlainLine()) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  return head;
}

/** Read in the right order, UTF-16 has no control codes, and is mostly ASCII or has line ends. */
function looksLikeUtf16(head: Buffer, encoding: string): boolean {
  const sample = head.subarray(0, SAMPLE_BYTES);
  const text = iconv.decode(sample, encoding);
  if (/[^\P{Cc}\t-\r]/u.test(text)) return false;
  const ascii = text.match(/[\t-~]/g)?.length ?? 0;
  const ends = text.match(/[\n\r]/g)?.length ?? 0;
  const endBytes = sample.filter((byte) => byte === LF || byte === CR).length;
  return ascii >= 2 && (ascii > text.length / 2 || ends > endBytes / 2);
}

/**
 * Reads the start of the input, and returns it without its byte-order mark. `encoding` is left out
 * where only the lines to come can tell UTF-8 from Windows-1252.
 */
export async function detectEncoding(
  chunks: Chunks,
  given: string | undefined,
  note: (message: string) => void,
): Promise<{ encoding: string | undefined; head: Buffer }> {
  const head = await readHead(chunks);
  const start = head.toString("hex", 0, 4);
  const [marked, mark = ""] = MARKS.find(([, hex]) => start.startsWith(hex)) ?? [];
  if (marked === "utf-32") throw new LineFault("UTF-32 cannot be read; save the file as UTF-8");
  if (marked) {
    if (given && !marked.startsWith(given)) {
      note(` is marked as ${marked}, so it is read as that and not as ${given}`);
    }
    return { encoding: marked, head: head.subarray(mark.length / 2) };
  }
  if (given && given !== "utf-16") return { encoding: given, head };
  const evident = ["utf-16le", "utf-16be"].find((order) => looksLikeUtf16(head, order));
  if (given && !evident && head.length > 0) {
    throw new LineFault("the byte order is not evident; give --encoding utf-16le or utf-16be");
  }
  return { encoding: evident, head };
}
