import type { MagicString } from "magic-string";
import type { Node } from "oxc-parser";
import { SPECIFIER } from "../find/bindings.ts";
import { contains, type Syntax } from "../find/syntax.ts";
import type { Replacement, Span } from "../site.ts";

/** Changes a file's text and leaves every line where it was. */
export class Edits {
  readonly #text: MagicString;
  readonly #replaced: Span[] = [];

  constructor(text: MagicString) {
    this.#text = text;
  }

  /** Writes a site's new text into the gaps between the expressions that it keeps. */
  replaceCall(call: Span, replacement: Replacement): void {
    let start = call.start;
    // In `return(pipe)(…)`, the new name would join the keyword.
    let pending = /\w/.test(this.#text.original.charAt(start - 1)) ? " " : "";
    for (const piece of replacement) {
      if (typeof piece === "string") {
        pending += piece;
        continue;
      }
      const kept = "at" in piece ? { start: piece.at, end: piece.at, isSequence: false } : piece;
      this.#replace({ start, end: kept.start }, kept.isSequence ? `${pending}(` : pending);
      pending = kept.isSequence ? ")" : "";
      start = kept.end;
    }
    // The line breaks go inside the call's last parenthesis, where they cannot end a statement.
    this.#replace({ start, end: call.end }, pending.slice(0, -1), pending.slice(-1));
  }

  /** Removes the imports of Millrace that only the replaced text used. Rollup would warn of them. */
  removeUnusedImports({ program, occurrences }: Syntax): void {
    const isUnused = (local: Node & { name: string }): boolean => {
      const uses = occurrences.get(local.name)?.filter((node) => node !== local) ?? [];
      return (
        uses.length > 0 && uses.every((use) => this.#replaced.some((span) => contains(span, use)))
      );
    };
    const textOf = ({ start, end }: Span): string => this.#text.original.slice(start, end);
    for (const node of program.body) {
      if (node.type !== "ImportDeclaration" || !SPECIFIER.test(node.source.value)) continue;
      if (node.specifiers.some(({ type }) => type === "ImportDefaultSpecifier")) continue;
      const kept = node.specifiers.filter(({ local }) => !isUnused(local));
      if (kept.length === node.specifiers.length) continue;
      const from = textOf(node.source);
      // An empty statement keeps the statements before and after it apart.
      if (kept.length === 0) this.#replace(node, ";");
      else this.#replace(node, `import { ${kept.map(textOf).join(", ")} } from ${from}`, ";");
    }
  }

  /** Replaces a span with `before`, the span's own line breaks and last indent, and `after`. */
  #replace(span: Span, before: string, after = ""): void {
    const old = this.#text.original.slice(span.start, span.end);
    const breaks = old.match(/(?:\r\n|[\n\r\u2028\u2029])[ \t]*/g)?.join("") ?? "";
    this.#text.update(span.start, span.end, (breaks ? before.trimEnd() : before) + breaks + after);
    this.#replaced.push(span);
  }
}
