/** When a generated loop is worth its cost. Only tests change these, to force one path or the other. */
export const tuning = {
  /** A run of fewer items than this takes less time than finding its very own loop would. */
  short: 24,
  /** The items that a pipeline must have seen, over all its runs, to repay compiling. */
  hot: 10_000,
  /** The calls after which a flow stops sharing loops with others of the same form. */
  calls: 400,
};
