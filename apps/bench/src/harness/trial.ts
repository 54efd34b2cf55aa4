import { loadRows } from "./catalog.ts";
import { contenders, type Operation, type Row } from "./row.ts";

/** One contender of one row: the work of one process. */
export interface Trial {
  readonly module: string;
  readonly row: string;
  readonly contender: string;
}

export interface Sample {
  /** One for each of the row's targets. */
  readonly figures: readonly number[];
  /** For each variant, the answer to each input. */
  readonly answers: readonly unknown[];
}

const EXERCISE_MS = 15;

/** Exercises a contender with every variant but the first, and then measures it with that one. */
export async function runTrial(trial: Trial): Promise<Sample> {
  const { row, operation } = await setUp(trial, 0);
  const inputs = row.inputs();

  const answers: unknown[] = [];
  for (let variant = 1; variant < row.variants.length; variant++) {
    const other = await setUp(trial, variant);
    const end = performance.now() + EXERCISE_MS;
    do answers[variant] = await answerAll(row, other.operation, inputs);
    while (performance.now() < end);
  }

  const figures: number[] = [];
  for (const { meter } of row.targets) figures.push(await meter.measure(operation, inputs));
  // Last, so that the answers come from the optimised code that was measured.
  answers[0] = await answerAll(row, operation, inputs);
  return { figures, answers };
}

/**
 * In a real program every use of a library has call sites of its own, while the library's insides
 * are shared by all. Loading the row's module afresh for each variant gives just that. With one
 * copy, V8 would see seven callbacks in the hand-written loop too, and the baseline would be slow.
 */
async function setUp(trial: Trial, variant: number): Promise<{ row: Row; operation: Operation }> {
  const rows = await loadRows(`${trial.module}?variant=${variant}`);
  const row = rows.find(({ name }) => name === trial.row);
  const contender = row && contenders(row)[trial.contender];
  if (!row || !contender) throw new Error(`${trial.row} has no contender ${trial.contender}`);
  return { row, operation: await contender(row.variants[variant]) };
}

async function answerAll(
  { answer }: Row,
  operation: Operation,
  inputs: readonly unknown[],
): Promise<unknown[]> {
  const answers: unknown[] = [];
  for (const input of inputs) {
    const result = operation(input);
    const output = result instanceof Promise ? await result : result;
    answers.push(answer ? answer(output) : output);
  }
  return answers;
}
