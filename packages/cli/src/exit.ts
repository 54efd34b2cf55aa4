/** What the command's exit status means. */
export const EXIT = {
  success: 0,
  /** Some cells failed, or something else did while running. */
  failure: 1,
  /** Wrong use, found before any work was done. */
  usage: 2,
  /** Ctrl-C. */
  interrupted: 130,
  /** `SIGTERM`, during a sweep. */
  terminated: 143,
} as const;

/** The command was used wrongly. Its message is all that the user sees. */
export class UsageError extends Error {
  override name = "UsageError";
}
