// What the rows that map, filter, map and sum have in common.
import { list } from "../../../harness/inputs.ts";
import { body, source, type Written } from "../../../harness/source.ts";
import { iter } from "../job/imports.ts";

/** The text of three callbacks. */
export type Steps = Readonly<Record<"f" | "keep" | "g", string>>;

export const MEASURED: Steps = { f: "(x) => x * 2", keep: "(x) => x % 3 === 0", g: "(x) => x + 1" };

export const variants: Steps[] = [
  MEASURED,
  { f: "(x) => x + 7", keep: "(x) => x % 2 === 1", g: "(x) => x * 3" },
  { f: "(x) => x * x", keep: "(x) => x > 20", g: "(x) => x % 101" },
  { f: "(x) => x / 4", keep: "(x) => x < 200", g: "(x) => x + 0.5" },
  { f: "(x) => 500 - x", keep: "(x) => x !== 3", g: "(x) => Math.abs(x)" },
  { f: "(x) => x ^ 21", keep: "(x) => (x & 4) === 0", g: "(x) => x >> 1" },
  { f: "(x) => x - 9", keep: "(x) => x % 5 !== 0", g: "(x) => Math.min(x, 300)" },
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
export const HUNDRED: Size = { suffix: "100", words: "100 items", inputs: arrays(20, 100) };
export const THOUSAND: Size = { suffix: "1k", words: "1,000 items", inputs: arrays(4, 1e3) };
export const MILLION: Size = { suffix: "1m", words: "1,000,000 items", inputs: arrays(1, 1e6) };

export const ADD = "(total, x) => total + x";

export const SUM_IMPORTS = iter("map", "filter", "sum");

/** The steps as the arguments of a `pipe` or a `flow`. */
export const asArguments = ({ f, keep, g }: Steps): string =>
  `map(${f}), filter(${keep}), map(${g}), sum()`;

/** The steps as a chain of methods. */
export const asMethods = ({ f, keep, g }: Steps): string =>
  `.map(${f}).filter(${keep}).map(${g}).reduce(${ADD}, 0)`;

/** The steps as the statements of a loop, which add the item `x` to `total`. */
export const asStatements = ({ f, keep, g }: Steps): string =>
  `x = ${body(f)}; if ${body(keep)} total += ${body(g)};`;

export const forLoop: Written<Steps> = source(
  {},
  (steps) => `(xs) => {
    let total = 0;
    for (let i = 0; i < xs.length; i++) {
      let x = xs[i];
      ${asStatements(steps)}
    }
    return total;
  }`,
);

export const inlinePipe: Written<Steps> = source(
  SUM_IMPORTS,
  (steps) => `(xs) => pipe(xs, ${asArguments(steps)})`,
);

export const arrayMethods: Written<Steps> = source({}, (steps) => `(xs) => xs${asMethods(steps)}`);
