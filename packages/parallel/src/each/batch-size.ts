/** Long enough to dwarf the cost of a message, and short enough to share work out evenly. */
const TARGET_MS = 8;
const MOST_CALLS = 1024;
/** A few quick calls say little about the rest. */
const MOST_GROWTH = 4;

/** The size for the next batch, given that `done` calls of the last one took `ms`. */
export function nextBatchSize(size: number, sent: number, done: number, ms: number): number {
  if (done === 0) return size;
  const most = done < sent ? done : Math.max(size, done * MOST_GROWTH);
  const fitting = Math.floor((done * TARGET_MS) / Math.max(ms, Number.EPSILON));
  return Math.max(1, Math.min(fitting, most, MOST_CALLS));
}
