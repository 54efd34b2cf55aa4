import { median } from "./median.ts";
import { FASTEST_PEER, MILLRACE, type Row, type Target } from "./row.ts";

export interface Standing {
  readonly contender: string;
  /** The median of `rounds`. */
  readonly figure: number;
  /** The figure with its unit. */
  readonly text: string;
  /** The median of its ratios to the baseline, each taken within one round. */
  readonly ratio: number;
  /** The figure that each process gave. */
  readonly rounds: readonly number[];
}

/** How a row's contenders stand on one meter. */
export interface Comparison {
  readonly meter: string;
  readonly baseline: string;
  readonly target: string;
  /** `undefined` where there is no limit to meet. */
  readonly met: boolean | undefined;
  /** Millrace's ratio to the baseline in each round. */
  readonly ratios: readonly number[];
  /** The peers that cost less than Millrace. */
  readonly winners: readonly string[];
  /** Best first. */
  readonly standings: readonly Standing[];
}

/** For each contender that ran in a round, one figure a target. The first round has them all. */
export type Round = ReadonlyMap<string, readonly number[]>;

export function compare(row: Row, rounds: readonly Round[]): Comparison[] {
  return row.targets.map((target, index) => {
    const figuresOf = (name: string): number[] =>
      rounds.flatMap((round) => round.get(name)?.[index] ?? []);
    // The machine's speed drifts, so a figure is only ever divided by one from its own round.
    const ratiosOf = (name: string, other: string): number[] =>
      rounds.flatMap((round) => {
        const [a, b] = [round.get(name)?.[index], round.get(other)?.[index]];
        if (a === undefined || b === undefined) return [];
        return a === b ? 1 : a / b;
      });
    const toMillrace = (name: string): number => median(ratiosOf(name, MILLRACE));

    const names = [...(rounds[0]?.keys() ?? [])];
    const peers = names
      .filter((name) => Object.hasOwn(row.peers ?? {}, name))
      .sort((a, b) => toMillrace(a) - toMillrace(b));
    const baseline = row.baseline === FASTEST_PEER ? peers[0] : row.baseline;
    if (!baseline || !names.includes(baseline)) throw new Error("The baseline did not run");

    const standings = names.map((contender): Standing => {
      const figures = figuresOf(contender);
      const figure = median(figures);
      const ratio = median(ratiosOf(contender, baseline));
      return { contender, figure, text: target.meter.format(figure), ratio, rounds: figures };
    });
    const ratios = ratiosOf(MILLRACE, baseline);
    return {
      meter: target.meter.name,
      baseline,
      target: describeTarget(target),
      met: meets(target, median(ratios), median(figuresOf(MILLRACE))),
      ratios,
      winners: peers.filter((name) => toMillrace(name) < 1),
      standings: standings.sort((a, b) => a.ratio - b.ratio),
    };
  });
}

function meets(target: Target, ratio: number, figure: number): boolean | undefined {
  if (target.ratio !== undefined) return ratio <= target.ratio;
  return target.figure === undefined ? undefined : figure <= target.figure;
}

export function describeTarget({ meter, ratio, figure }: Target): string {
  if (ratio !== undefined) return `≤ ${ratio}×`;
  return figure === undefined ? "none" : `≤ ${meter.format(figure)}`;
}
