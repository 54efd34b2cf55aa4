// Writes out many different pipelines as source text, so that each has call sites of its own.
import { list } from "../../../harness/inputs.ts";

/** One step, as a step of a `pipe` and as a call of an array method. */
type Spelling = (n: number) => readonly [piped: string, method: string];

const both = (name: string, callback: string): ReturnType<Spelling> => [
  `${name}(${callback})`,
  `.${name}(${callback})`,
];

const OPERATORS: readonly Spelling[] = [
  (n) => both("map", `(x) => x + ${n}`),
  (n) => both("filter", `(x) => x % ${3 + (n % 11)} !== ${n % 3}`),
  (n) => both("map", `(x) => (x * ${n}) % 997`),
  (n) => both("filter", `(x) => x !== ${n}`),
  (n) => both("map", `(x) => x ^ ${n}`),
  (n) => [`drop(${n % 3})`, `.slice(${n % 3})`],
];

const TERMINALS: readonly Spelling[] = [
  () => ["sum()", ".reduce((a, b) => a + b, 0)"],
  () => ["toArray()", ""],
  () => ["count()", ".length"],
  (n) => both("some", `(x) => x === -${n}`),
];

/** The names that the piped spelling needs from `@millrace/iter`. */
export const STEP_NAMES = ["map", "filter", "drop", "sum", "toArray", "count", "some"];

export interface Pipeline {
  /** Expressions in the array `xs`. */
  readonly piped: string;
  readonly methods: string;
}

/** Pipelines of two to four operators and a terminal. The same seed gives the same ones. */
export function pipelines(count: number, seed: number): Pipeline[] {
  let state = seed;
  const below = (limit: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  // The index is within bounds.
  const pick = (from: readonly Spelling[]): ReturnType<Spelling> =>
    (from[below(from.length)] as Spelling)(1 + below(900));

  return list(count, () => {
    const steps = [...list(2 + below(3), () => pick(OPERATORS)), pick(TERMINALS)];
    return {
      piped: `pipe(xs, ${steps.map(([piped]) => piped).join(", ")})`,
      methods: `xs${steps.map(([, method]) => method).join("")}`,
    };
  });
}
