import { lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { messageOf } from "../terminal/text.ts";

export interface Destination {
  readonly path: string;
  /** Of the file that is there now, if there is one. */
  readonly stats: Stats | undefined;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "a part of the path is a file, not a folder",
  EACCES: "it or its folder is read-only, or belongs to another user",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** The file that a name stands for. Links are followed, so that replacing the file keeps them. */
export function destinationOf(file: string): Destination {
  if (file === "") throw new Error("the name is empty");
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory() || file.endsWith("/")) throw new Error("it is a folder");
  if (stats && !stats.isFile()) throw new Error("it is not an ordinary file");
  if (stats) return { path: realpathSync.native(file), stats };

  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink) return { path: file, stats };
  return destinationOf(resolve(realpathSync.native(dirname(file)), readlinkSync(file)));
}

/** Says why a file cannot be written, under the name that the user gave it. */
export function cannotWrite(file: string, cause: unknown): string {
  return `cannot write ${file}: ${REASONS[Object(cause).code] ?? messageOf(cause)}`;
}
