import { type BigIntStats, existsSync, fstatSync, mkdirSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { expandHome } from "@millrace/internal/files";
import { fileError, InputError } from "./input-error.ts";

/** `npm start` runs in the project's root, and says in INIT_CWD where the user typed it. */
export function locate(name: string): string {
  const folder = process.env.INIT_CWD ?? ".";
  // A file that lies under a folder named ~ there is not sought in the home folder.
  const path = existsSync(resolve(folder, name)) ? name : expandHome(name);
  // `resolve` drops a closing slash, which would let "results/" be written as a file.
  return resolve(folder, path) + (name.endsWith("/") ? sep : "");
}

/** A file's status, or `undefined` if it cannot be had. "-" is standard input. */
export function statOf(name: string): BigIntStats | undefined {
  try {
    return name === "-" ? fstatSync(0, { bigint: true }) : statSync(locate(name), { bigint: true });
  } catch {
    // The fault is reported when the file is used.
    return undefined;
  }
}

export function makeUserFolder(name: string): void {
  try {
    mkdirSync(locate(name), { recursive: true });
  } catch (error) {
    throw fileError("make the folder", name, error);
  }
}

/** A key that is the same for every path or link to one file. */
function identify(name: string): string {
  const file = statOf(name);
  return file ? `${file.dev}:${file.ino}` : locate(name);
}

/** Refuses to use one file for two purposes, since one would overwrite the other. */
export function checkDistinct(files: Record<string, string | undefined>): void {
  const purposes = new Map<string, string>();
  for (const [purpose, name] of Object.entries(files)) {
    if (name === undefined || name === "-") continue;
    const identity = identify(name);
    const other = purposes.get(identity);
    if (other) throw new InputError(`${purpose} ${name} is ${other}; choose another name`);
    purposes.set(identity, purpose);
  }
}
