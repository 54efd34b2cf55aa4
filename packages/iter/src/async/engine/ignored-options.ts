import { warnOfOptions } from "@millrace/internal/warnings";

/** For a step with a callback and no options, which is easily taken to have those of `map`. */
export function warnOfMapOptions(op: string, options: unknown): void {
  warnOfOptions(
    op,
    options,
    "Remove it, or do the work in map(fn, { concurrency, ordered, signal })",
  );
}
