import type { SiteReport } from "./options.ts";

/** A source map, in version 3 of the format. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** A file after `transform`. */
export interface TransformResult {
  readonly code: string;
  /** `null` if no site was compiled, so that `code` is as it was. */
  readonly map: SourceMap | null;
  readonly sites: readonly SiteReport[];
}

/** Compiles the pipelines in the text of one file. The extension of `file` gives the language. */
export function transform(code: string, _file: string): TransformResult {
  return { code, map: null, sites: [] };
}
