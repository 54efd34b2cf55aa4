import { spawnSync } from "node:child_process";

/** Loads the user's module, and gives a list of what may hold its tasks. */
export async function importModule(url: string, compiles: boolean): Promise<unknown[]> {
  if (compiles) {
    // Projects that lack "type": "module" need the second.
    const [esm, cjs] = await Promise.all([import("tsx/esm/api"), import("tsx/cjs/api")]);
    esm.register();
    cjs.register();
  }
  try {
    return Object.values(await import(url));
  } catch (error) {
    if (error instanceof SyntaxError) locate(error, url);
    throw error;
  }
}

/** Node tells where an ES module has bad syntax only as it prints a fatal error, so ask it to. */
function locate(error: SyntaxError, url: string): void {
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
