import { LOCK_SECONDS } from "./connection.ts";
import { NOT_OURS } from "./format.ts";

/** The two bindings number their errors differently, but both pass on SQLite's and Node's words. */
const REASONS: readonly [RegExp, string][] = [
  [/disk is full|^ENOSPC|^EDQUOT/, "the disk is full. Free some space; what was saved is safe"],
  [/disk I\/O error/, "the disk is full or failing, or the file has reached a size limit"],
  [
    /readonly database|^EACCES|^EPERM|^EROFS/,
    "the file or its folder is read-only, or belongs to another user",
  ],
  [/database is locked/, `another process has kept it locked for ${LOCK_SECONDS} seconds`],
  [
    /image is malformed|malformed database|no such (table|column)/,
    "the file is damaged. Delete it, and its results will be computed again",
  ],
  [/file is not a database/, NOT_OURS],
  [/^ENOTDIR|^EEXIST/, "a part of the path is a file, not a folder"],
];

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

/** An error that says what could not be done to which file, and why. */
export function failure(action: string, path: string, cause: unknown): Error {
  const message = messageOf(cause);
  const reason = REASONS.find(([pattern]) => pattern.test(message))?.[1];
  const why = reason ? `${reason} (${message})` : message;
  return new Error(`sqliteStore: cannot ${action} ${path}: ${why}`, { cause });
}
