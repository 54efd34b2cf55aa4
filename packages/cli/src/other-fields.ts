import { isMainThread } from "node:worker_threads";
import { warnOfOptions } from "@millrace/internal/warnings";

const ADVICE = "Remove it, or give it as a flag: millrace sweep --help lists them";

/** Warns of whatever a sweep's definition holds besides its task and axes, or has passed beside it. */
export function warnOfOtherFields(definition: unknown, surplus?: unknown): void {
  // Each thread loads the sweep's module again, and would repeat the warning.
  if (!isMainThread) return;
  const others = Object.keys(Object(definition)).filter(
    (name) => name !== "task" && name !== "axes",
  );
  warnOfOptions("defineSweep", Object.fromEntries(others.map((name) => [name, true])), ADVICE);
  warnOfOptions("defineSweep", surplus, ADVICE);
}
