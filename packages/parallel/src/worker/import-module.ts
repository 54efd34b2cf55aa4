import { spawnSync } from "node:child_process";

/** Loads the user's module, and returns its exports. */
export async function importModule(url: string, usesTsx: boolean): Promise<unknown[]> {
  if (usesTsx) {
    // Projects without "type": "module" need the CommonJS hook too.
    const [esm, cjs] = await Promise.all([import("tsx/esm/api"), import("tsx/cjs/api")]);
    esm.register();
    cjs.register();
  }
  try {
    return Object.values(await import(url));
  } catch (error) {
    if (error instanceof SyntaxError) addLocation(error, url);
    throw error;
  }
}

/**
 * Adds the file and line to an ES module's syntax error. Node gives them only when the error is
 * fatal, so this parses the module again in a child process.
 */
function addLocation(error: SyntaxError, url: string): void {
  if (!error.stack?.startsWith("SyntaxError")) return;
  // The second import cannot be linked, so the modules are parsed and none of them is run.
  const script = `import ${JSON.stringify(url)}; import { none } from "data:text/javascript,";`;
  const { stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", script], {
    encoding: "utf8",
  });
  const end = stderr?.indexOf(`SyntaxError: ${error.message}`);
  if (end > 0) {
    error.stack = stderr.slice(0, end) + error.stack;
    error.message += ` (${stderr.split("\n", 1)[0]})`;
  }
}
