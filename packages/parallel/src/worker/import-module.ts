import { spawnSync } from "node:child_process";
import { registerTsx } from "@millrace/internal/tsx";
import type { LoadRequest } from "../threads/messages.ts";

/** Loads the user's module, and returns its exports. */
export async function importModule({ url, usesTsx, tsconfig }: LoadRequest): Promise<unknown[]> {
  // The pool set this for the thread's start alone. A task's child processes must not inherit it.
  if (tsconfig !== undefined) delete process.env.TSX_TSCONFIG_PATH;
  if (usesTsx) await registerTsx(tsconfig);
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
