import { describe } from "../../internal/errors.ts";

/** A cursor over index text, which it cuts into words, numbers, `...` and single characters. */
export class Tokens {
  /** The token at the cursor, which is `""` at the end. */
  current = "";
  private start = 0;
  private readonly pattern = /\w[\w.]*|\.\.\.|\S/g;
  private readonly op: string;
  private readonly text: string;

  constructor(op: string, text: string) {
    this.op = op;
    this.text = text;
    this.advance();
  }

  advance(): void {
    const match = this.pattern.exec(this.text);
    this.current = match?.[0] ?? "";
    this.start = match?.index ?? this.text.length;
  }

  /** Moves on if the cursor is at one of these tokens, and tells whether it was. */
  take(...tokens: string[]): boolean {
    const found = tokens.includes(this.current);
    if (found) this.advance();
    return found;
  }

  /** The message for a token that does not belong here. */
  unexpected(expected: string): string {
    const got = this.current ? describe(this.current) : "the end";
    return `${this.op}: expected ${expected} at character ${this.start + 1} of index ${describe(this.text)}, got ${got}`;
  }
}
