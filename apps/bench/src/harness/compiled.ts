import type { SiteReport } from "@millrace/compiler";
import { type Row, row } from "./row.ts";
import { fromText, type Written } from "./source.ts";

export const NO_CODE_GENERATION = ["--disallow-code-generation-from-strings"];

/** A row whose Millrace contender is source text. */
export interface WrittenRow<Variant, Input, Output> extends Row<Variant, Input, Output> {
  readonly millrace: Written<Variant>;
}

/** The same row, compiled. Code generation is forbidden, so no loop can be made at run time. */
export function compiledRow<Variant, Input, Output>(
  plain: WrittenRow<Variant, Input, Output>,
): Row {
  return row({
    ...plain,
    name: `compiled-${plain.name}`,
    title: `${plain.title}, compiled`,
    millrace: compiled(plain.millrace),
    nodeFlags: NO_CODE_GENERATION,
  });
}

/** The same contender, with its text put through the compiler. */
export function compiled<Variant>(contender: Written<Variant>): Written<Variant> {
  return fromText(async (variant) => {
    const { transform } = await import("@millrace/compiler");
    const { code, sites } = transform(await contender.text(variant), "contender.js");
    checkCompiled(sites);
    return code;
  });
}

/** A site that was left as it is would give the right answer, and a figure for the wrong path. */
export function checkCompiled(sites: readonly SiteReport[]): void {
  if (sites.length === 0) throw new Error("The compiler found no pipeline");
  const left = sites.find((site) => !site.compiled);
  if (left) throw new Error(`The pipeline on line ${left.line} was not compiled: ${left.reason}`);
}
