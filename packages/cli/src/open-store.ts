import { type Store, sqliteStore } from "@millrace/store";
import { UsageError } from "./exit.ts";
import { messageOf } from "./terminal/text.ts";

/** Where results are kept without `--store`, relative to the current folder. */
export const DEFAULT_STORE = ".millrace/results.db";

/** Whether a store's place is meant as a URL, even a mistyped one, and so is not a file's name. */
export function isUrl(place: string): boolean {
  return /^(rediss?:|[a-z][a-z\d+.-]+:\/\/)/i.test(place.trim());
}

/** The store in a SQLite file or at a Redis URL. Nothing is created or contacted until it is used. */
export async function openStore(place: string): Promise<Store> {
  try {
    if (!isUrl(place)) return sqliteStore(place);
    const { redisStore } = await import("@millrace/store/redis");
    return redisStore(place);
  } catch (error) {
    throw new UsageError(`--store: ${messageOf(error)}`);
  }
}
