import { readFileSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { withFile } from "./input-error.ts";

/** `npm start` runs in the project's root, and says in INIT_CWD where the user typed it. */
function locate(name: string): string {
  return resolve(process.env.INIT_CWD ?? ".", name);
}

export function readUserFile(name: string): Buffer {
  return withFile("read", name, () => readFileSync(locate(name)));
}

export function writeUserFile(name: string, text: string): void {
  withFile("write", name, () => writeFileSync(locate(name), text));
}

/** Whether two names lead to one file, by any path or link. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((name) =>
    withFile("use", name, () => statSync(locate(name), { bigint: true, throwIfNoEntry: false })),
  );
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}
