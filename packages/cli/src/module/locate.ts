import { dirname, resolve } from "node:path";
import { messageOf } from "../terminal/text.ts";
import { findLine, isUsers, type Place, pathIn } from "./place.ts";

/** An error's own words, and the places in the user's files that it points to, innermost first. */
export interface Located {
  readonly message: string;
  readonly places: readonly Place[];
}

export function locate(error: unknown): Located {
  const { name, stack, code } = Object(error);
  const text = messageOf(error);
  const message = typeof name === "string" && name !== "Error" ? `${name}: ${text}` : text;
  const missing = /^(ERR_|MODULE_NOT_FOUND)/.test(String(code)) ? missingImport(text) : undefined;
  return compileError(text) ?? missing ?? inStack(message, String(stack));
}

/** What tsx's compiler says of bad syntax. */
function compileError(text: string): Located | undefined {
  const [, path, line, column, why] =
    /^Transform failed.*\n(.+):(\d+):(\d+): ERROR: (.*)/.exec(text) ?? [];
  if (path === undefined) return undefined;
  const message = why?.startsWith("Top-level await")
    ? 'top-level await needs "type": "module" in package.json, or a file that ends in .mts'
    : `SyntaxError: ${why}`;
  return {
    message,
    places: [{ path: pathIn(path), line: Number(line), column: Number(column) + 1 }],
  };
}

/** Node names the file that has the import, but not its line. */
function missingImport(text: string): Located | undefined {
  const [, message, importer] =
    /^(.+?)(?: imported from |\nRequire stack:\n- )(.+)/.exec(text) ?? [];
  if (message === undefined || importer === undefined) return undefined;
  const path = pathIn(importer);
  if (!isUsers(path)) return { message, places: [] };
  const wanted = pathIn(/'(.+?)'/.exec(message)?.[1] ?? "");
  const isWanted = ([, name = ""]: RegExpMatchArray): boolean =>
    `${name}/`.startsWith(`${wanted}/`) || resolve(dirname(path), name) === wanted;
  const imports = /\b(?:from|import|require)[\s(]*["']([^"']+)["']/g;
  return {
    message,
    places: [findLine(path, (line) => [...line.matchAll(imports)].some(isWanted))],
  };
}

function inStack(message: string, stack: string): Located {
  // Bad syntax has its place above the message, and anything else has frames below it.
  const heading = stack.matchAll(/^(.+):(\d+)\n.*\n\s*\^/g);
  const frames = stack.matchAll(/^ +at (?:async )?(?:[^(/\\\n]* \()?(.+):(\d+):(\d+)\)?$/gm);
  const places = [...heading, ...frames]
    .map(([, path = "", line, column]) => ({
      path: pathIn(path),
      line: Number(line),
      column: column === undefined ? undefined : Number(column),
    }))
    .filter(({ path }) => isUsers(path));
  // A thread's error repeats the place at the end of its message.
  return { message: message.replace(/ \(file:\S+:\d+\)$/, ""), places };
}
