import { createHash, hash } from "node:crypto";
import { PIECE_LENGTH, piecesOf } from "@millrace/internal/text";

/**
 * 64 bits of a SHA-256. It covers the key, so that a sound value under another key is seen as
 * damage, and the time, so that damage cannot revive an expired entry. This is a stored format.
 */
export function checksumOf(key: string, savedAt: number, text: string): string {
  const head = `${key}\n${savedAt}\n`;
  if (text.length <= PIECE_LENGTH) return hash("sha256", head + text, "hex").slice(0, 16);
  // Hashing a long text in one call would copy it twice.
  const running = createHash("sha256").update(head);
  for (const piece of piecesOf(text)) running.update(piece);
  return running.digest("hex").slice(0, 16);
}
