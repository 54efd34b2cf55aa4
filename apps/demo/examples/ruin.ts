// The task of monte-carlo.ts. It has a file of its own, because every thread loads it.
import { seedFrom, task } from "@millrace/task";

/** Numbers from 0 up to 1, by a 32-bit linear congruential generator. Serious work needs a better one. */
function uniform(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

interface Batch {
  /** The chance of winning one bet. */
  chance: number;
  /** The coins that a gambler starts with, who bets one at a time and stops at 0 or 20. */
  coins: number;
  batch: number;
}

/** The share of 5,000 gamblers who lose everything. */
export const ruin = task(
  "examples/ruin",
  (cell: Batch): number => {
    // The seed depends on the cell alone, so neither threads nor an interruption change the result.
    const random = uniform(seedFrom(cell));
    let ruined = 0;
    for (let gambler = 0; gambler < 5000; gambler++) {
      let { coins } = cell;
      while (coins > 0 && coins < 20) coins += random() < cell.chance ? 1 : -1;
      if (coins === 0) ruined++;
    }
    return ruined / 5000;
  },
  { uses: [uniform] },
);
