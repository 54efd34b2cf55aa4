import { statSync } from "node:fs";
import type { Store } from "@millrace/store";
import { UsageError } from "../exit.ts";
import { DEFAULT_STORE, isUrl, openStore } from "../open-store.ts";
import { tell } from "../terminal/streams.ts";

/**
 * Lends a store, but never creates one. That the default is missing only means that nothing has run
 * here yet; a missing `place` is likely to be a slip.
 */
export async function withExistingStore(
  place: string | undefined,
  use: (store: Store) => Promise<void>,
): Promise<void> {
  const chosen = place ?? DEFAULT_STORE;
  if (!isUrl(chosen) && !holdsAnything(chosen)) {
    if (place !== undefined) throw new UsageError(`--store: there is no store at ${place}`);
    tell(`No results are stored: there is no ${DEFAULT_STORE} in this folder.`);
    return;
  }
  const store = await openStore(chosen);
  await use(store).finally(() => store.close());
}

/** Opening an empty file would make a store of it. */
function holdsAnything(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && (stats.size > 0 || !stats.isFile());
}
