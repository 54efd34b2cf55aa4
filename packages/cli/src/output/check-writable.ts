import { accessSync, constants } from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../exit.ts";
import { cannotWrite, fileDestinationOf } from "./destination.ts";

/** Refuses a file that `replaceFile` could not replace. It changes nothing. */
export function checkWritable(file: string): void {
  try {
    const { path, stats } = fileDestinationOf(file);
    if (stats) accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK | constants.X_OK);
  } catch (cause) {
    throw new UsageError(cannotWrite(file, cause), { cause });
  }
}
