import { join } from "node:path";
import ts from "typescript";
import { aligned, type Example, nameIn, problem, ROOT } from "./example.ts";
import { write } from "./project.ts";
import { lineAt } from "./syntax.ts";

/** The errors that ask for a parameter's type, which JavaScript has no syntax for. */
const IMPLICIT_ANY: readonly number[] = [7006, 7019, 7031];

/** The repository's own strict settings, for code that runs on Node. */
export function compilerOptions(project: string): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  return {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    types: ["node"],
    typeRoots: [join(project, "node_modules/@types")],
    moduleDetection: ts.ModuleDetectionKind.Force,
    verbatimModuleSyntax: false,
    allowJs: true,
    checkJs: true,
  };
}

/** Puts the examples of all pages in one program, and gives a function that checks any one. */
export function typeChecker(
  project: string,
  pages: readonly (readonly Example[])[],
): (example: Example) => string[] {
  const paths = new Map<Example, string>();
  for (const page of pages) {
    const saved: Example[] = [];
    for (const example of page.filter(({ kind }) => kind === "code")) {
      // A folder each, because a page may show two versions of one file.
      const folder = join(project, "types", String(paths.size));
      for (const file of [...saved, example]) write(join(folder, file.name), aligned(file));
      paths.set(example, join(folder, example.name));
      if (nameIn(example.text)) saved.push(example);
    }
  }
  const program = ts.createProgram([...paths.values()], compilerOptions(project));

  return (example) => {
    const file = program.getSourceFile(paths.get(example) ?? "");
    if (!file) return [problem(example, "is not in the program")];
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter(({ code }) => example.name.endsWith("ts") || !IMPLICIT_ANY.includes(code))
      .map(({ code, messageText, start = 0 }) => {
        const message = ts.flattenDiagnosticMessageText(messageText, "\n");
        return problem(example, `TS${code}: ${message}`, lineAt(file, start));
      });
  };
}
