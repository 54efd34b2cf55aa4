import { writeFile } from "node:fs/promises";
import * as files from "@millrace/internal/files";
import { cannotWrite, fileDestinationOf } from "./destination.ts";

/** The whole of a file, or its pieces, which are made only as they are written. */
export type Content = string | Uint8Array | Iterable<string>;

/** Replaces an ordinary file in one step, or throws an error that says why it could not. */
export async function replaceFile(file: string, content: Content): Promise<void> {
  try {
    await files.replaceFile(fileDestinationOf(file), (draft) => writeFile(draft, content));
  } catch (cause) {
    throw new Error(cannotWrite(file, cause), { cause });
  }
}
