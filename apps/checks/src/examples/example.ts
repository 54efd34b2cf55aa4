import { fileURLToPath } from "node:url";

/** The repository's folder. */
export const ROOT: string = fileURLToPath(new URL("../../../..", import.meta.url));

/** Something that a reader may paste. */
export interface Example {
  /** Code to run, code that other code runs, a shell command, or lines from the repository. */
  readonly kind: "code" | "module" | "command" | "excerpt";
  /** The file that shows it, and the line on which it starts. */
  readonly source: string;
  readonly line: number;
  /** The file that code is saved as, or that an excerpt quotes. For a command, its first word. */
  readonly name: string;
  readonly text: string;
}

/** The file that the first line of some code names, as `// tasks.ts` does. */
export function nameIn(text: string): string | undefined {
  return /^\/\/ ([\w./-]+\.[cm]?[jt]s)\b/.exec(text)?.[1];
}

/** A fault, in the form that editors turn into a link. */
export function problem(example: Example, message: string, line: number = example.line): string {
  return `${example.source}:${line}: ${message}`;
}

/** The text after enough blank lines that every tool reports the line numbers of its source. */
export function aligned({ line, text }: Example): string {
  return `${"\n".repeat(line - 1)}${text}\n`;
}
