import { lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, resolve } from "node:path";

export interface Destination {
  readonly path: string;
  /** Describes what is there now, if anything is. */
  readonly stats: Stats | undefined;
}

/** Follows symbolic links, even to a missing file, so that replacing the file keeps the links. */
export function destinationOf(file: string): Destination {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats) return { path: stats.isFile() ? realpathSync.native(file) : file, stats };
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return { path: file, stats };
  return destinationOf(resolve(realpathSync.native(dirname(file)), readlinkSync(file)));
}
