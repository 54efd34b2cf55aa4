import { hash } from "node:crypto";

/**
 * 64 bits of a SHA-256. It covers the key, so that a sound value under another key is seen as
 * damage, and the time, so that damage cannot revive an expired entry. This is a stored format.
 */
export function checksumOf(key: string, savedAt: number, text: string): string {
  return hash("sha256", `${key}\n${savedAt}\n${text}`, "hex").slice(0, 16);
}
