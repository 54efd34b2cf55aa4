import { hash } from "node:crypto";
import { expect, it } from "vitest";
import { checksumOf } from "./checksum.ts";

it("is that of the whole text, wherever a long one is cut", () => {
  for (let length = 65_530; length < 65_540; length++) {
    const text = `${"a".repeat(length)}😀\ud800😀${"é".repeat(length)}`;
    expect(checksumOf("key", 7, text)).toBe(hash("sha256", `key\n7\n${text}`).slice(0, 16));
  }
});
