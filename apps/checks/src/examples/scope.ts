// Writes the imports that the example in a comment leaves out.
import { join } from "node:path";
import ts from "typescript";
import { packages } from "../structure/workspace.ts";
import { type Example, ROOT } from "./example.ts";
import { nodesIn, parse } from "./syntax.ts";
import { compilerOptions } from "./types.ts";

export interface EntryPoint {
  readonly specifier: string;
  /** The folder of its source, and of its package. */
  readonly folder: string;
  readonly home: string;
  /** Its built declarations. */
  readonly types: string;
}

export function entryPoints(): EntryPoint[] {
  return packages.flatMap(({ name, subpaths }) => {
    const home = `packages/${name}`;
    return subpaths.map((subpath) => ({
      specifier: `@millrace/${name}${subpath.slice(1)}`,
      folder: `${home}/src${subpath.slice(1)}`,
      home,
      types: join(ROOT, home, "dist", `${subpath.slice(2) || "index"}.d.ts`),
    }));
  });
}

function exportedNames(entries: readonly EntryPoint[]): Map<EntryPoint, Set<string>> {
  const roots = entries.map(({ types }) => types);
  const program = ts.createProgram(roots, { ...compilerOptions(ROOT), types: [], noLib: true });
  const checker = program.getTypeChecker();
  return new Map(
    entries.map((entry) => {
      const file = program.getSourceFile(entry.types);
      const module = file && checker.getSymbolAtLocation(file);
      if (!module) throw new Error(`${entry.specifier} is not built: run npm run build`);
      return [entry, new Set(checker.getExportsOfModule(module).map(({ name }) => name))];
    }),
  );
}

/** The names that some code mentions and does not declare at its top. */
function freeNames(text: string): string[] {
  const identifiers = nodesIn(parse(text)).filter(ts.isIdentifier);
  const declared = identifiers.filter((identifier) => {
    const { parent } = identifier;
    if (ts.getNameOfDeclaration(parent as ts.Declaration) !== identifier) return false;
    const isInner = ts.findAncestor(parent.parent, (up) => ts.isFunctionLike(up) || ts.isBlock(up));
    const isBinding =
      ts.isVariableDeclaration(parent) ||
      ts.isBindingElement(parent) ||
      ts.isImportSpecifier(parent);
    return !isInner && (isBinding || ts.isSourceFile(parent.parent));
  });
  const names = new Set(identifiers.map(({ text }) => text));
  for (const { text } of declared) names.delete(text);
  return [...names];
}

/** Gives a function that imports each name from the nearest entry point that has it. */
export function importer(): (example: Example) => Example {
  const entries = entryPoints();
  const exported = exportedNames(entries);
  return (example) => {
    const holds = (folder: string): boolean => example.source.startsWith(`${folder}/`);
    const nearestFirst = [
      ...entries.filter(({ folder }) => holds(folder)).reverse(),
      ...entries.filter(({ home }) => holds(home)),
      ...entries,
    ];
    const imports = freeNames(example.text).flatMap((name) => {
      const entry = nearestFirst.find((each) => exported.get(each)?.has(name));
      return entry ? `import { ${name} } from "${entry.specifier}";` : [];
    });
    // Last, so that no line moves.
    return { ...example, text: [example.text, ...imports].join("\n") };
  };
}
