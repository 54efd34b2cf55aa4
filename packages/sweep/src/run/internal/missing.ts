import type { Run } from "./run.ts";

/** A cell to compute, and its key if there is a store. */
export interface MissingCell {
  readonly index: number;
  readonly key: string | undefined;
}

/** Cells are looked up a page at a time, so that their keys and stored texts are never all in memory. */
const PAGE_SIZE = 500;
const PAGE_BYTES = 4_000_000;

/** Walks the grid in order, records the cells that the store has, and yields the rest. */
export async function* missing(run: Run): AsyncGenerator<MissingCell[]> {
  const { cells, tally, results, loopTimer, signal } = run;
  // A user's own store may ignore the limit in bytes, so pages start small, and follow the results' size.
  let size = results ? 1 : PAGE_SIZE;
  for (let start = 0; start < tally.total && !signal.aborted; ) {
    const end = Math.min(start + size, tally.total);
    const page: MissingCell[] = [];
    if (results) {
      const keys: string[] = [];
      // Large labels are slow to hash, so a page may end early.
      do keys.push(results.key([cells.at(start + keys.length)]));
      while (start + keys.length < end && !loopTimer.shouldYield());
      let longest = 1;
      const hits = await results.load(keys, PAGE_BYTES);
      for (const [i, hit] of hits.entries()) {
        if (hit) longest = Math.max(longest, hit.text.length);
        if (tally.isRepeat(start + i)) continue;
        if (hit) tally.addCached(start + i, hit.value);
        else page.push({ index: start + i, key: keys[i] });
      }
      start += hits.length;
      size = Math.min(4 * size, Math.ceil(PAGE_BYTES / longest), PAGE_SIZE);
      if (loopTimer.shouldYield()) await loopTimer.yieldToEventLoop();
      loopTimer.startLap();
    } else {
      while (start < end) page.push({ index: start++, key: undefined });
    }
    yield page;
  }
}
