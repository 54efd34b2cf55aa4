const MOST_CALLS = 1024;
/** A few quick calls say little about the rest. */
const MOST_GROWTH = 4;

/** How the last batch went: `done` of the calls that were `sent` took `ms`. */
interface LastBatch {
  readonly sent: number;
  readonly done: number;
  readonly ms: number;
}

/** The size for the next batch, which is to take `targetMs`. */
export function nextBatchSize(
  size: number,
  targetMs: number,
  { sent, done, ms }: LastBatch,
): number {
  if (done === 0) return size;
  const most = done < sent ? done : Math.max(size, done * MOST_GROWTH);
  const fitting = Math.floor((done * targetMs) / Math.max(ms, Number.EPSILON));
  return Math.max(1, Math.min(fitting, most, MOST_CALLS));
}
