import type { Comparison, Standing } from "../harness/judge.ts";
import type { Outcome } from "../harness/race.ts";
import { MILLRACE } from "../harness/row.ts";
import { columns, describeMachine, type Format, formatRatio } from "./format.ts";

export const text: Format = {
  start: describeMachine,

  row(outcome: Outcome): string {
    const heading = `\n${outcome.name}: ${outcome.title}\n`;
    if ("error" in outcome) return `${heading}  FAILED: ${outcome.error}`;
    if ("skipped" in outcome) return `${heading}  skipped: ${outcome.skipped}`;
    const { comparisons } = outcome;
    const label = ({ meter }: Comparison): string =>
      comparisons.length > 1 ? `  ${meter}:\n` : "";
    return heading + comparisons.map((each) => label(each) + table(each)).join("\n");
  },

  end(outcomes: readonly Outcome[]): string {
    const verdicts = outcomes.flatMap((outcome) =>
      "comparisons" in outcome
        ? outcome.comparisons
            .filter(({ met }) => met !== undefined)
            .map(({ meter, met }) => ({ met, name: `${outcome.name} (${meter})` }))
        : [],
    );
    const missed = verdicts.filter(({ met }) => !met);
    const failed = outcomes.filter((outcome) => "error" in outcome);
    const naming = (label: string, rows: readonly { name: string }[]): string =>
      rows.length > 0 ? `\n${label}: ${rows.map(({ name }) => name).join(", ")}` : "";

    const tally = `\nTargets met: ${verdicts.length - missed.length} of ${verdicts.length}`;
    return tally + naming("Missed", missed) + naming("Failed", failed);
  },
};

function table(comparison: Comparison): string {
  const lines = comparison.standings.map((standing) => [
    "",
    standing.contender,
    standing.text,
    formatRatio(standing.ratio),
    spread(standing),
    remarks(standing.contender, comparison),
  ]);
  return columns(lines, [2, 3, 4]);
}

/** Half the gap between the best process and the worst. */
function spread({ rounds, figure }: Standing): string {
  if (rounds.length < 2 || figure === 0) return "";
  return `±${Math.round((50 * (Math.max(...rounds) - Math.min(...rounds))) / figure)}%`;
}

function remarks(contender: string, { baseline, target, met, winners }: Comparison): string {
  if (contender === MILLRACE && met === undefined) return "no target";
  if (contender === MILLRACE) return `target ${target}: ${met ? "met" : "MISSED"}`;
  return [contender === baseline && "baseline", winners.includes(contender) && "beats Millrace"]
    .filter(Boolean)
    .join(", ");
}
