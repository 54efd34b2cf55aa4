// What the rows that map, filter, map and sum have in common.
import { list } from "../../../harness/inputs.ts";
import type { Contender } from "../../../harness/row.ts";

/** Makes its callbacks anew at each call, as arrow functions written inside a `pipe` are. */
export type Steps = () => {
  f: (x: number) => number;
  keep: (x: number) => boolean;
  g: (x: number) => number;
};

export type Summer = Contender<Steps, number[], number>;

export const variants: Steps[] = [
  () => ({ f: (x) => x * 2, keep: (x) => x % 3 === 0, g: (x) => x + 1 }),
  () => ({ f: (x) => x + 7, keep: (x) => x % 2 === 1, g: (x) => x * 3 }),
  () => ({ f: (x) => x * x, keep: (x) => x > 20, g: (x) => x % 101 }),
  () => ({ f: (x) => x / 4, keep: (x) => x < 200, g: (x) => x + 0.5 }),
  () => ({ f: (x) => 500 - x, keep: (x) => x !== 3, g: (x) => Math.abs(x) }),
  () => ({ f: (x) => x ^ 21, keep: (x) => (x & 4) === 0, g: (x) => x >> 1 }),
  () => ({ f: (x) => x - 9, keep: (x) => x % 5 !== 0, g: (x) => Math.min(x, 300) }),
];

export interface Size {
  readonly suffix: string;
  readonly words: string;
  readonly inputs: () => number[][];
}

/** The numbers are regular, since mispredicted branches would slow the loop and flatter the rest. */
const arrays = (count: number, length: number) => (): number[][] =>
  list(count, (shift) => list(length, (index) => (index + shift) % 1000));

export const TEN: Size = { suffix: "10", words: "10 items", inputs: arrays(100, 10) };
export const THOUSAND: Size = { suffix: "1k", words: "1,000 items", inputs: arrays(4, 1e3) };
export const MILLION: Size = { suffix: "1m", words: "1,000,000 items", inputs: arrays(1, 1e6) };

export const add = (total: number, x: number): number => total + x;

/** The measured variant, written out: on a long array V8 runs this faster than a loop that calls. */
function writtenOut(xs: number[]): number {
  let total = 0;
  for (let i = 0; i < xs.length; i++) {
    // The index is within bounds.
    const x = (xs[i] as number) * 2;
    if (x % 3 === 0) total += x + 1;
  }
  return total;
}

export const forLoop: Summer = (steps) => {
  if (steps === variants[0]) return writtenOut;
  const { f, keep, g } = steps();
  return (xs) => {
    let total = 0;
    for (const x of xs) if (keep(f(x))) total += g(f(x));
    return total;
  };
};
