import type { Comparison, Standing } from "../harness/judge.ts";
import type { Outcome } from "../harness/race.ts";
import { MILLRACE } from "../harness/row.ts";
import { describeMachine, type Format, formatRatio, type Machine } from "./format.ts";

const HEADINGS = ["Case", "Baseline", "Millrace", "Target", "Others (bold beats Millrace)"];

export const markdown: Format = {
  start: (machine: Machine): string =>
    [describeMachine(machine), "", line(HEADINGS), line(HEADINGS.map(() => "---"))].join("\n"),

  row(outcome: Outcome): string {
    const { title } = outcome;
    if ("error" in outcome) return line([title, "", `failed: ${outcome.error}`, "", ""]);
    if ("skipped" in outcome) return line([title, "", `skipped: ${outcome.skipped}`, "", ""]);
    const { comparisons } = outcome;
    const label = ({ meter }: Comparison): string =>
      comparisons.length > 1 ? `${title} (${meter})` : title;
    return comparisons.map((each) => line([label(each), ...cells(each)])).join("\n");
  },
};

function cells({ standings, baseline, target, met, winners }: Comparison): string[] {
  const cell = (wanted: (name: string) => boolean, show: (standing: Standing) => string): string =>
    standings
      .filter(({ contender }) => wanted(contender))
      .map((each) => (winners.includes(each.contender) ? `**${show(each)}**` : show(each)))
      .join(", ");

  return [
    cell(
      (name) => name === baseline,
      ({ text }) => (baseline === MILLRACE ? "" : `${baseline}, ${text}`),
    ),
    cell(
      (name) => name === MILLRACE,
      ({ ratio, text }) => (baseline === MILLRACE ? text : `${formatRatio(ratio)} (${text})`),
    ),
    met === undefined ? target : `${target}: ${met ? "met" : "**missed**"}`,
    cell(
      (name) => name !== baseline && name !== MILLRACE,
      ({ contender, ratio, text }) =>
        `${contender} ${baseline === MILLRACE ? text : formatRatio(ratio)}`,
    ),
  ];
}

function line(texts: readonly string[]): string {
  return `| ${texts.map((text) => text.replace(/[\\|<]/g, "\\$&").replace(/\s+/g, " ")).join(" | ")} |`;
}
