import { median } from "./median.ts";
import { FASTEST_PEER, MILLRACE, type Row, type Target } from "./row.ts";

export interface Standing {
  readonly contender: string;
  /** The median of `rounds`. */
  readonly figure: number;
  /** The figure with its unit. */
  readonly text: string;
  readonly ratio: number;
  /** The figure that each process gave. */
  readonly rounds: readonly number[];
}

/** How a row's contenders stand on one meter. */
export interface Comparison {
  readonly meter: string;
  readonly baseline: string;
  readonly target: string;
  readonly met: boolean;
  /** The peers that cost less than Millrace. */
  readonly winners: readonly string[];
  /** Best first. */
  readonly standings: readonly Standing[];
}

/** For each contender, a list with one item a round, which holds one figure a target. */
type Figures = ReadonlyMap<string, readonly (readonly number[])[]>;

export function compare(row: Row, figures: Figures): Comparison[] {
  return row.targets.map((target, index) => {
    const measured = [...figures].map(([contender, all]) => {
      const rounds = all.flatMap((round) => round[index] ?? []);
      const figure = median(rounds);
      return { contender, figure, text: target.meter.format(figure), rounds };
    });
    return judge(
      row,
      target,
      measured.sort((a, b) => a.figure - b.figure),
    );
  });
}

function judge(row: Row, target: Target, ranked: Omit<Standing, "ratio">[]): Comparison {
  const peers = ranked.filter(({ contender }) => Object.hasOwn(row.peers ?? {}, contender));
  const millrace = ranked.find(({ contender }) => contender === MILLRACE);
  const baseline =
    row.baseline === FASTEST_PEER
      ? peers[0]
      : ranked.find(({ contender }) => contender === row.baseline);
  if (!millrace || !baseline) throw new Error("Both Millrace and the baseline must be measured");

  const limit = "ratio" in target ? target.ratio * baseline.figure : target.figure;
  return {
    meter: target.meter.name,
    baseline: baseline.contender,
    target: describeTarget(target),
    met: millrace.figure <= limit,
    winners: peers.filter(({ figure }) => figure < millrace.figure).map((peer) => peer.contender),
    standings: ranked.map((entry) => ({ ...entry, ratio: entry.figure / baseline.figure })),
  };
}

export function describeTarget(target: Target): string {
  return `≤ ${"ratio" in target ? `${target.ratio}×` : target.meter.format(target.figure)}`;
}
