// Finds the examples in doc comments.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { type Example, nameIn, ROOT } from "./example.ts";
import { lineAt, nodesIn, parse } from "./syntax.ts";

/** The path of every source file of a package, from the repository's folder. */
export function sourcesOf(home: string): string[] {
  return readdirSync(join(ROOT, home, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts") && !/\.test(-d)?\.ts$/.test(path))
    .map((path) => `${home}/src/${path}`);
}

/** Reads the comment's own text, because TypeScript takes a decorator in an example for a tag. */
const EXAMPLE = /@example *\n((?:(?! *\* @example| *\*\/).*\n)+)/g;

export function examplesInSource(source: string, code: string): Example[] {
  if (!code.includes("@example")) return [];
  const file = parse(code);
  const comments = new Set(nodesIn(file).filter(ts.isJSDoc));
  const examples = [...comments].flatMap((comment) =>
    [...comment.getText().matchAll(EXAMPLE)].map(({ 1: body = "", index }): Example => {
      const line = lineAt(file, comment.getStart() + index) + 1;
      const text = body.replace(/^ *\* ?/gm, "").replace(/^```.*/gm, "");
      return { kind: "code", source, line, name: nameIn(text) ?? `line-${line}.ts`, text };
    }),
  );
  if (examples.length !== code.split("@example").length - 1) {
    throw new Error(`${source}: each @example must be in a doc comment, on a line of its own`);
  }
  return examples;
}
