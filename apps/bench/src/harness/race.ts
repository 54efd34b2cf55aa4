import { isDeepStrictEqual } from "node:util";
import type { Entry } from "./catalog.ts";
import type { Runner } from "./isolate.ts";
import { type Comparison, compare, type Round } from "./judge.ts";
import { contenders, FASTEST_PEER, MILLRACE, type Row } from "./row.ts";
import { nextField } from "./schedule.ts";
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

/** Runs a row's contenders, checks that they agree, and holds Millrace to the targets. */
export async function race(entry: Entry, settings: Settings, run: Runner): Promise<Outcome> {
  const { name, title, minNode } = entry.row;
  if (!runsHere(entry.row)) {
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
  const rounds: Round[] = [];
  let first: { contender: string; answers: unknown } | undefined;

  for (let field = starters(row, settings); ; ) {
    const round = new Map<string, Sample["figures"]>();
    for (const contender of field) {
      const sample = await run({ module, row: row.name, contender }, row.nodeFlags ?? []);
      first ??= { contender, answers: sample.answers };
      if (!isDeepStrictEqual(sample.answers, first.answers)) {
        throw new Error(`${contender} and ${first.contender} give different answers`);
      }
      round.set(contender, sample.figures);
    }
    rounds.push(round);
    const comparisons = compare(row, rounds);
    field = nextField(row, field, comparisons, rounds.length, settings.rounds);
    if (field.length === 0) return comparisons;
  }
}

function starters(row: Row, { peers }: Settings): string[] {
  const names = Object.entries(contenders(row))
    .filter(([, contender]) => runsHere(contender))
    .map(([name]) => name);
  const pair = names.filter((name) => name === MILLRACE || name === row.baseline);
  // Only running them all tells which peer is the fastest.
  return peers || row.baseline === FASTEST_PEER ? [...new Set([...pair, ...names])] : pair;
}

function runsHere({ minNode = 0 }: { readonly minNode?: number }): boolean {
  return Number.parseInt(process.versions.node, 10) >= minNode;
}
