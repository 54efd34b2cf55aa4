import { isDeepStrictEqual } from "node:util";
import type { Entry } from "./catalog.ts";
import type { Runner } from "./isolate.ts";
import { type Comparison, compare } from "./judge.ts";
import { contenders, FASTEST_PEER, MILLRACE, type Row } from "./row.ts";
import type { Sample } from "./trial.ts";

export interface Settings {
  readonly peers: boolean;
  readonly rounds: number;
}

export type Outcome = Pick<Row, "name" | "title"> &
  (
    | { readonly comparisons: readonly Comparison[] }
    | { readonly skipped: string }
    | { readonly error: string }
  );

/** A peer that costs this many times as much as both Millrace and the baseline runs only once. */
const FAR_BEHIND = 2;

/** Runs a row's contenders, checks that they agree, and holds Millrace to the targets. */
export async function race(entry: Entry, settings: Settings, run: Runner): Promise<Outcome> {
  const { name, title, minNode = 0 } = entry.row;
  if (Number.parseInt(process.versions.node, 10) < minNode) {
    return { name, title, skipped: `needs Node ${minNode} or later` };
  }
  try {
    return { name, title, comparisons: await runRounds(entry, settings, run) };
  } catch (error) {
    return { name, title, error: error instanceof Error ? error.message : String(error) };
  }
}

/** Contenders take turns, so that a slow spell of the machine falls on all of them. */
async function runRounds(entry: Entry, settings: Settings, run: Runner): Promise<Comparison[]> {
  const { module, row } = entry;
  const figures = new Map<string, Sample["figures"][]>();
  let comparisons: Comparison[] = [];
  let first: { contender: string; answers: unknown } | undefined;
  let field = starters(row, settings);

  for (let round = 0; round < settings.rounds; round++) {
    for (const contender of field) {
      const sample = await run({ module, row: row.name, contender }, row.nodeFlags ?? []);
      first ??= { contender, answers: sample.answers };
      if (!isDeepStrictEqual(sample.answers, first.answers)) {
        throw new Error(`${contender} and ${first.contender} give different answers`);
      }
      figures.set(contender, [...(figures.get(contender) ?? []), sample.figures]);
    }
    comparisons = compare(row, figures);
    field = field.filter((name) => comparisons.some((comparison) => inDoubt(name, comparison)));
  }
  return comparisons;
}

function starters(row: Row, { peers }: Settings): string[] {
  const names = Object.keys(contenders(row));
  // Only running them all tells which peer is the fastest.
  if (peers || row.baseline === FASTEST_PEER) return names;
  return names.filter((name) => name === MILLRACE || name === row.baseline);
}

function inDoubt(name: string, { baseline, standings }: Comparison): boolean {
  const figureOf = (contender: string): number =>
    standings.find((standing) => standing.contender === contender)?.figure ?? Number.NaN;
  return figureOf(name) <= FAR_BEHIND * Math.max(figureOf(MILLRACE), figureOf(baseline));
}
