import ts from "typescript";

/**
 * Writes a declaration file for each source file, in one pass. Given the sources themselves, tsup
 * would start the compiler again for each entry and each format.
 *
 * @param {Record<string, string>} sources the file of each name that can be imported
 * @param {string} outDir
 */
export function emitDeclarations(sources, outDir) {
  const { config } = ts.readConfigFile("tsconfig.base.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd());
  const program = ts.createProgram(Object.values(sources), {
    ...options,
    types: ["node"],
    baseUrl: process.cwd(),
    paths: Object.fromEntries(Object.entries(sources).map(([name, file]) => [name, [file]])),
    // The tests check the types, and the optional peers' declarations may not be installed.
    noCheck: true,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "packages",
    outDir,
  });
  const [fault] = program.emit().diagnostics;
  if (fault) {
    const message = ts.flattenDiagnosticMessageText(fault.messageText, "\n");
    throw new Error(`${fault.file?.fileName}: ${message}`);
  }
}
