// Contenders that are written as source text, so that each variant's callbacks stand in place.
// V8 inlines the callback of `xs.map((x) => x * 2)`, but often not one that was fetched first.
import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import type { Contender, Operation } from "./row.ts";

/** The names to take from each package. */
export type Imports = Readonly<Record<string, readonly string[]>>;

/** It fits any row: TypeScript cannot check text, so the race compares its answers instead. */
export type Written<Variant> = Contender<Variant, unknown, never>;

/** A contender whose operation is the expression that `write` gives for a variant. */
export function source<Variant>(
  imports: Imports,
  write: (variant: Variant) => string,
): Written<Variant> {
  return (variant) => load(`${importing(imports)}\nexport default ${write(variant)};`);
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
