/** A glob, which is relative to the working directory, or a regular expression for a file's path. */
export type FilePattern = string | RegExp;

/** What became of one call of `pipe` or `flow`. */
export interface SiteReport {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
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
