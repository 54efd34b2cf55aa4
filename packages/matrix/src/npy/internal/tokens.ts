import { describe } from "../../internal/errors.ts";

/** Steps once through the text of a header, by quoted string, word or single character. */
export class Tokens {
  // The last choice matches anything, so no failed match is ever retried further on.
  private readonly pattern = /[ \t\r\n]*('[^']*'|"[^"]*"|-?\w+|.?)/sy;
  private readonly text: string;
  /** The token at hand, which is empty at the end. */
  current = "";

  constructor(text: string) {
    this.text = text;
    this.advance();
  }

  /** Moves past the token at hand if it is this one. */
  skip(token: string): boolean {
    if (this.current !== token) return false;
    this.advance();
    return true;
  }

  expect(token: string): void {
    if (!this.skip(token)) this.fail(`"${token}"`);
  }

  /** Gives the token at hand, which must have this form, and moves past it. */
  take(form: RegExp, expected: string): string {
    const token = this.current;
    if (!form.test(token)) this.fail(expected);
    this.advance();
    return token;
  }

  fail(expected: string): never {
    const at = this.pattern.lastIndex - this.current.length;
    const got = this.current ? describe(this.current) : "the end";
    throw new SyntaxError(
      `decodeNpy: expected ${expected} at character ${at} of the header, got ${got}`,
    );
  }

  private advance(): void {
    this.current = this.pattern.exec(this.text)?.[1] ?? "";
  }
}
