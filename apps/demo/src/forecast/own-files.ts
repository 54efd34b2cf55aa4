// The user did not ask for these files, so a fault in one is a warning, and the results still print.
import { join } from "node:path";
import { InputError } from "../input/input-error.ts";
import { locate, makeUserFolder } from "../input/user-file.ts";
import { saveText } from "../output/save.ts";

const FOLDER = ".millrace";
export const CACHE_FILE: string = join(FOLDER, "demo.db");
export const REPORT_FILE: string = join(FOLDER, "report.html");

/** Does the work with the cache's path and, if that fails, without. */
export async function withCache<T>(work: (path?: string) => Promise<T>): Promise<T> {
  try {
    return await work(locate(CACHE_FILE));
  } catch (error) {
    // Only if this succeeds was the cache to blame.
    const result = await work();
    console.error(`warning: ran without the cache: ${(error as Error).message}`);
    return result;
  }
}

/** Writes the page to the file that the user named, or else tries the usual one. Says if it did. */
export async function writeReport(page: string, named: string | undefined): Promise<boolean> {
  try {
    if (named === undefined) makeUserFolder(FOLDER);
    await saveText(named ?? REPORT_FILE, page);
    return true;
  } catch (error) {
    if (named !== undefined || !(error instanceof InputError)) throw error;
    console.error(`warning: no report: ${error.message}; choose a place with --report`);
    return false;
  }
}
