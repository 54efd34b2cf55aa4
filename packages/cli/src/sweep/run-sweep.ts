import { type ReportOptions, report } from "@millrace/sweep";
import { EXIT } from "../exit.ts";
import { explainModuleError, loadSweep } from "../module/index.ts";
import { DEFAULT_STORE, isUrl } from "../open-store.ts";
import { checkOutput, replaceFile, writeOutput } from "../output/index.ts";
import { print, tell } from "../terminal/streams.ts";
import { brief, messageOf, withCommas } from "../terminal/text.ts";
import { checkApart, checkReport } from "./check-files.ts";
import { compute, type Ending, type Result } from "./compute.ts";
import { interruption } from "./interrupt.ts";
import type { SweepFlags } from "./options.ts";
import { describeBest } from "./summary/best.ts";
import { describeCounts } from "./summary/counts.ts";
import { describeFailures } from "./summary/failures.ts";
import { lacksField } from "./summary/rank.ts";

/** The action of `millrace sweep`. */
export async function runSweep(file: string, flags: SweepFlags): Promise<void> {
  const place = flags.cache ? (flags.store ?? DEFAULT_STORE) : undefined;
  checkApart({
    "the module": file,
    "the store": place === undefined || isUrl(place) ? undefined : place,
    "--out": flags.out,
    "--report": flags.report,
  });
  if (flags.report !== undefined) checkReport(flags.report);
  const loaded = await loadSweep(file);
  if (flags.out !== undefined) checkOutput(flags.out, Object.keys(loaded.axes));

  const signal = interruption();
  const ending = await compute(loaded, place, flags, signal);
  if ("result" in ending) {
    const { result } = ending;
    const { by } = flags;
    // Only the results can show that a field is mistyped. They are still written, as far as can be.
    const isMistyped =
      by !== undefined && lacksField(Array.from(result.values.matrix.toFlat()), by);
    const view = {
      title: loaded.names.join(", ") || file,
      by: isMistyped ? undefined : by,
      maximize: flags.maximize,
    };
    const isWritten = await writeFiles(result, flags, view);
    if (isMistyped)
      tell(`error: --by names ${brief(by)}, but no result has a number in that field`);
    if (result.failures.length > 0) tell(describeFailures(result.failures));
    print(`${describeBest(result, flags)}\n\n${describeCounts(ending.progress)}`);
    if (!isWritten || isMistyped || result.failures.length > 0) process.exitCode = EXIT.failure;
  } else if (signal.aborted) {
    tell(`Interrupted. ${describeStop(ending, flags)}`);
    process.exitCode = signal.reason;
  } else {
    tell(`error: ${explainModuleError(ending.error)}`);
    const { done, failed, total } = ending.progress;
    if (done === total) print(describeCounts(ending.progress));
    else if (done > failed) tell(describeStop(ending, flags));
    process.exitCode = EXIT.failure;
  }
}

/** Gives false if a file could not be written. That does not cost the other, or the summary. */
async function writeFiles(
  result: Result,
  flags: SweepFlags,
  view: ReportOptions,
): Promise<boolean> {
  const attempt = async (
    file: string | undefined,
    write: (file: string) => Promise<void>,
  ): Promise<boolean> => {
    if (file === undefined) return true;
    try {
      await write(file);
      tell(`Wrote ${file}`);
      return true;
    } catch (error) {
      tell(`error: ${messageOf(error)}`);
      return false;
    }
  };
  const out = await attempt(flags.out, (file) => writeOutput(file, result, view.by));
  const page = await attempt(flags.report, (file) => replaceFile(file, report(result, view)));
  return out && page;
}

function describeStop({ progress }: Ending, { cache }: SweepFlags): string {
  if (!cache) return "Nothing was saved. To be able to resume, leave out --no-cache.";
  const saved = withCommas(progress.computed + progress.cached);
  return `${saved} of ${withCommas(progress.total)} cells are saved. Run the same command again to resume.`;
}
