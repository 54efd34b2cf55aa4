// Contenders that are written as source text, so that each variant's callbacks stand in place.
// V8 inlines the callback of `xs.map((x) => x * 2)`, but often not one that was fetched first.
import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import type { Contender, Operation } from "./row.ts";

/** The names to take from each package. */
export type Imports = Readonly<Record<string, readonly string[]>>;

/** It fits any row: TypeScript cannot check text, so the race compares its answers instead. */
export interface Written<Variant> extends Contender<Variant, unknown, never> {
  /** The module whose default export is the operation. */
  text(variant: Variant): Promise<string>;
}

/** A contender whose operation is the expression that `write` gives for a variant. */
export function source<Variant>(
  imports: Imports,
  write: (variant: Variant) => string,
): Written<Variant> {
  return fromText(async (variant) => `${importing(imports)}\nexport default ${write(variant)};`);
}

export function fromText<Variant>(text: Written<Variant>["text"]): Written<Variant> {
  return Object.assign(async (variant: Variant) => load(await text(variant)), { text });
}

function importing(imports: Imports): string {
  return Object.entries(imports)
    .map(([from, names]) => `import { ${names.join(", ")} } from "${from}";`)
    .join("\n");
}

/** The expression of a callback such as `(x) => x * 2`, for a hand-written loop to hold. */
export function body(callback: string): string {
  return `(${callback.slice(callback.indexOf("=>") + 2).trim()})`;
}

async function load(text: string): Promise<Operation<unknown, never>> {
  // Here, the file finds the packages that this app depends on.
  const file = new URL(`${randomUUID()}.mjs`, import.meta.url);
  writeFileSync(file, text);
  try {
    return (await import(file.href)).default;
  } finally {
    rmSync(file);
  }
}
