import { type SweepProgress, type SweepResult, sweep } from "@millrace/sweep";
import { UsageError } from "../exit.ts";
import type { LoadedSweep } from "../module/index.ts";
import { openStore } from "../open-store.ts";
import { messageOf, withCommas } from "../terminal/text.ts";
import { openExecutor } from "./open-executor.ts";
import type { SweepFlags } from "./options.ts";
import { type Display, showProgress } from "./progress/display.ts";

export type Cell = Record<string, unknown>;
export type Result = SweepResult<unknown, Cell>;

/** How far a sweep came, and its result or what stopped it. */
export type Ending = { progress: SweepProgress } & ({ result: Result } | { error: unknown });

/** The most cells that `report` takes. */
const REPORT_CELLS = 2_000_000;

/** Runs the sweep and shows its progress. It throws only if the sweep could not begin. */
export async function compute(
  loaded: LoadedSweep,
  place: string | undefined,
  flags: SweepFlags,
  signal: AbortSignal,
): Promise<Ending> {
  const store = place === undefined ? undefined : await openStore(place);
  const executor = await openExecutor(loaded.path, flags);
  let progress: SweepProgress = { total: 0, done: 0, computed: 0, cached: 0, failed: 0 };
  let display: Display | undefined;

  // The first call comes once the axes are checked and counted, and before any cell runs.
  const onProgress = (now: SweepProgress): void => {
    if (flags.report !== undefined && now.total > REPORT_CELLS) {
      throw new UsageError(
        `--report takes at most ${withCommas(REPORT_CELLS)} cells, and this sweep has ${withCommas(now.total)}; use --out, or fewer values`,
      );
    }
    progress = now;
    display ??= showProgress(now);
    display.update(now);
  };

  try {
    const options = { store, executor, signal, timeout: flags.timeout, onProgress };
    const result = await sweep(loaded.task, loaded.axes, options);
    return { progress, result };
  } catch (error) {
    if (display || signal.aborted) return { progress, error };
    throw error instanceof UsageError ? error : loaded.mistake(messageOf(error));
  } finally {
    display?.stop();
    // All that was counted is saved, so a Redis that has gone away must not cost the result.
    await Promise.allSettled([executor.close(), store?.close()]);
  }
}
