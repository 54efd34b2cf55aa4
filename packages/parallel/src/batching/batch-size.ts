const MAX_CALLS = 1024;
/** A batch grows by at limit this factor, because a few quick calls say little about the rest. */
const MAX_GROWTH = 4;

/** How the last batch went: `done` of the calls that were `sent` took `ms`. */
interface LastBatch {
  readonly sent: number;
  readonly done: number;
  readonly ms: number;
}

/** The size for the next batch, so that it takes about `targetMs`. */
export function nextBatchSize(
  size: number,
  targetMs: number,
  { sent, done, ms }: LastBatch,
): number {
  if (done === 0) return size;
  const limit = done < sent ? done : Math.max(size, done * MAX_GROWTH);
  const fitting = Math.floor((done * targetMs) / Math.max(ms, Number.EPSILON));
  return Math.max(1, Math.min(fitting, limit, MAX_CALLS));
}
