import { UsageError } from "../exit.ts";
import { print, tell } from "../terminal/streams.ts";
import { safeLine, withCommas } from "../terminal/text.ts";
import { withExistingStore } from "./existing.ts";
import type { PruneFlags } from "./options.ts";
import { sizeText } from "./size-text.ts";

/** Removes the results that the filters pick, and prints how much that was. */
export async function pruneStore(flags: PruneFlags): Promise<void> {
  const { task, olderThan, maxSize: maxBytes } = flags;
  if (task === undefined && olderThan === undefined && maxBytes === undefined) {
    throw new UsageError(
      "prune needs --task, --older-than or --max-size. To remove everything, use --max-size 0",
    );
  }
  await withExistingStore(flags.store, async (store) => {
    const names = task === undefined ? [] : (await store.list()).map((stored) => stored.task);
    if (task !== undefined && names.length > 0 && !names.includes(task)) {
      tell(
        `No results are stored for ${safeLine(task)}. To see the tasks, run: millrace store list`,
      );
    }
    const { count, bytes } = await store.prune({ task, olderThan, maxBytes });
    const results = count === 1 ? "result" : "results";
    print(`Removed ${withCommas(count)} ${results} (${sizeText(bytes)}).`);
  });
}
