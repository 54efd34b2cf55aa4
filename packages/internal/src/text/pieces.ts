/** How many characters of a long text to handle at a time. So many fit in a processor's cache. */
export const PIECE_LENGTH: number = 64 * 1024;

/** Cuts a text into pieces that can each be encoded alone, since no cut divides a surrogate pair. */
export function* piecesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    let end = start + PIECE_LENGTH;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield text.slice(start, end);
    start = end;
  }
}
