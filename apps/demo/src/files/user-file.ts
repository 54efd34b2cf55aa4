import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { resolve, sep } from "node:path";
import { InputError, withFile } from "./input-error.ts";

/** `npm start` runs in the project's root, and says in INIT_CWD where the user typed it. */
export function locate(name: string): string {
  // `resolve` drops a closing slash, which would let "results/" be written as a file.
  return resolve(process.env.INIT_CWD ?? ".", name) + (name.endsWith("/") ? sep : "");
}

export function writeUserFile(name: string, text: string): void {
  withFile("write", name, () => writeFileSync(locate(name), text));
}

export function makeUserFolder(name: string): void {
  withFile("make the folder", name, () => mkdirSync(locate(name), { recursive: true }));
}

/** What two names for one file have in common, by any path or link. */
function identify(name: string): string {
  try {
    const { dev, ino } = statSync(locate(name), { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    // It is not there yet. Any other fault is reported when the file is used.
    return locate(name);
  }
}

/** Refuses to use one file for two purposes, since one would overwrite the other. */
export function checkDistinct(files: Record<string, string | undefined>): void {
  const purposes = new Map<string, string>();
  for (const [purpose, name] of Object.entries(files)) {
    if (name === undefined) continue;
    const identity = identify(name);
    const other = purposes.get(identity);
    if (other) throw new InputError(`${purpose} ${name} is ${other}; choose another name`);
    purposes.set(identity, purpose);
  }
}
