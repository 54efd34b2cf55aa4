import { createHash, type Hash, hash } from "node:crypto";
import { type Binary, bytePiecesOf } from "../values/internal/binary.ts";
import type { Output } from "../values/internal/output.ts";

export function sha256(text: string): string {
  return hash("sha256", text, "hex");
}

/** Gives the `sha256` of a prefix and an encoder's text, without ever holding a long text whole. */
export class HashOutput implements Output<string> {
  /** Made only for a long text, since hashing in one call is quicker. */
  private running: Hash | undefined;

  constructor(private readonly prefix: string) {}

  write(piece: string): void {
    this.hash().update(piece);
  }

  writeBase64(array: Binary): void {
    for (const piece of bytePiecesOf(array)) this.hash().update(piece.toString("base64"), "latin1");
  }

  end(piece: string): string {
    return this.running ? this.running.update(piece).digest("hex") : sha256(this.prefix + piece);
  }

  private hash(): Hash {
    this.running ??= createHash("sha256").update(this.prefix);
    return this.running;
  }
}
