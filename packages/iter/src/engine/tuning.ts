/** When a generated loop is worth its cost. Only tests change these, to force one path or the other. */
export const tuning = {
  /** A run of fewer items than this shares a kernel with all pipelines of the same kinds of stage. */
  short: 24,
  /** How many items a pipeline must have seen, over all its runs, before it gets a kernel. */
  hot: 10_000,
  /** How many calls a flow takes before it gets a kernel of its own. */
  calls: 400,
  /** How many items a cursor reads from an iterator before it first looks for a kernel. */
  firstPause: 0,
};
