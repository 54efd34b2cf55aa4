import { refuse } from "@millrace/core/extend";
import { checkOptionNames } from "@millrace/internal/checks";

/** A glob, which is relative to the working directory, or a regular expression for a file's path. */
export type FilePattern = string | RegExp;

/** What became of one call of `pipe` or `flow`. */
export interface SiteReport {
  /** The path of its file. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  /** Whether it was given a loop of its own. */
  readonly compiled: boolean;
  /** Why the call was left as it is. */
  readonly reason?: string;
}

/** The options of every plugin. */
export interface CompilerOptions {
  /** The files to compile. By default, every JavaScript and TypeScript file. */
  readonly include?: FilePattern | readonly FilePattern[];
  /** The files to leave alone. By default, those in `node_modules`. */
  readonly exclude?: FilePattern | readonly FilePattern[];
  /** `true` prints a line for each site, compiled or not. A function gets each site instead. */
  readonly report?: boolean | ((site: SiteReport) => void);
}

/** Throws a `TypeError` for an unknown option, or one of the wrong type. */
export function checkOptions(op: string, options: CompilerOptions): void {
  checkOptionNames(op, options, ["include", "exclude", "report"]);
  for (const name of ["include", "exclude"] as const) {
    if (options[name] === undefined) continue;
    for (const pattern of [options[name]].flat()) {
      if (pattern instanceof RegExp || (typeof pattern === "string" && pattern !== "")) continue;
      refuse(op, name, "a glob, a regular expression or an array of them", pattern);
    }
  }
  const { report = false } = options;
  if (typeof report !== "boolean" && typeof report !== "function") {
    refuse(op, "report", "true, false or a function", report);
  }
}
