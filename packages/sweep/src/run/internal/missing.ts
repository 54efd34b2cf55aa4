import type { Run } from "./run.ts";

/** A cell to compute, and its key if there is a store. */
export interface MissingCell {
  readonly index: number;
  readonly key: string | undefined;
}

/** Cells are looked up a page at a time, so that a large grid's keys are never all in memory. */
const PAGE_SIZE = 500;

/** Walks the grid in order, records the cells that the store has, and yields the rest. */
export async function* missing(run: Run): AsyncGenerator<MissingCell[]> {
  const { cells, tally, results, loopTimer, signal } = run;
  for (let start = 0; start < tally.total && !signal.aborted; ) {
    const end = Math.min(start + PAGE_SIZE, tally.total);
    const page: MissingCell[] = [];
    if (results) {
      const keys: string[] = [];
      // Large labels are slow to hash, so a page may end early.
      do keys.push(results.key([cells.at(start + keys.length)]));
      while (start + keys.length < end && !loopTimer.shouldYield());
      const hits = await results.load(keys);
      for (const [i, key] of keys.entries()) {
        const hit = hits[i];
        if (hit) tally.addCached(start + i, hit.value);
        else page.push({ index: start + i, key });
      }
      start += keys.length;
      if (loopTimer.shouldYield()) await loopTimer.yieldToEventLoop();
      loopTimer.startLap();
    } else {
      while (start < end) page.push({ index: start++, key: undefined });
    }
    yield page;
  }
}
