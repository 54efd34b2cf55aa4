// When a user's module goes through tsx, and with which settings. The command and the threads must
// agree on this, so that both see the same source text for a task, and so one identity.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

/** Node's codes for an import that it cannot follow: TypeScript, a folder, no extension, an alias. */
const LOADER_CODE =
  /MODULE_NOT_FOUND$|^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(DIR|TYPES|NODE_MODULES)|INVALID_MODULE_SPECIFIER|PACKAGE_(IMPORT|PATH)_NOT|IMPORT_(ASSERTION|ATTRIBUTE)|AMBIGUOUS_MODULE)/;

/** Whether a file is loaded through tsx from the start. JavaScript is tried without it first. */
export function isTypeScript(path: string): boolean {
  return /\.([cm]?ts|[jt]sx)$/.test(path);
}

/**
 * Whether tsx may load a module on which plain Node failed with this error. A Node that strips types
 * gives a `SyntaxError` for what needs a compiler, such as a decorator or an import of a type.
 */
export function mayLoadWithTsx(error: unknown): boolean {
  const { name, code, message } = Object(error);
  if (name === "ReferenceError") return /is not defined in ES module scope/.test(message);
  return name === "SyntaxError" || LOADER_CODE.test(code);
}

/**
 * The `tsconfig.json` nearest to a module. It is `undefined` where tsx's own choice should stand: the
 * file that `TSX_TSCONFIG_PATH` names, or else the one nearest to the working folder.
 */
export function findTsconfig(path: string): string | undefined {
  if (process.env.TSX_TSCONFIG_PATH || !existsSync(path)) return undefined;
  const real = realpathSync(path);
  // An installed package's settings are those of its own build.
  if (real.split(/[/\\]/).includes("node_modules")) return undefined;
  const nearest = nearestTsconfig(dirname(real));
  return nearest === nearestTsconfig(process.cwd()) ? undefined : nearest;
}

function nearestTsconfig(folder: string): string | undefined {
  const path = join(folder, "tsconfig.json");
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : nearestTsconfig(dirname(folder));
}
