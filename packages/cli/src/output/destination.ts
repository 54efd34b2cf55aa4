import { type Destination, destinationOf } from "@millrace/internal/files";
import { messageOf } from "../terminal/text.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "a part of the path is a file, not a folder",
  EACCES: "it or its folder is read-only, or belongs to another user",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** Where writing to a name leads. It throws unless that is an ordinary file, or a new one. */
export function fileDestinationOf(file: string): Destination {
  if (file === "") throw new Error("the name is empty");
  const { path, stats } = destinationOf(file);
  if (stats?.isDirectory() || file.endsWith("/")) throw new Error("it is a folder");
  if (stats && !stats.isFile()) throw new Error("it is not an ordinary file");
  return { path, stats };
}

/** Says why a file cannot be written, under the name that the user gave it. */
export function cannotWrite(file: string, cause: unknown): string {
  return `cannot write ${file}: ${REASONS[Object(cause).code] ?? messageOf(cause)}`;
}
