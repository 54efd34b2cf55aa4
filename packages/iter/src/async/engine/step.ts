import { recipe } from "@millrace/core";
import { withRecipe } from "@millrace/core/extend";
import { link, methodsOf, STAGE, type Stage, type StagedStep } from "../../engine/stage.ts";
import type { Machine } from "../../machine.ts";
import type { AsyncInput, AsyncSeq, AsyncSeqIterator } from "../async-seq.ts";
import { checkInput } from "../inputs/check.ts";
import { ASYNC_STAGE, AsyncPipeline, begin } from "./pipeline.ts";

type Input = AsyncInput<unknown>;

/**
 * Makes the async twin of a sync step, which has already checked its arguments. Its type `F` is the
 * one that the caller declares.
 */
export function lift<F>(twin: (items: never) => unknown): F {
  return stagedStep((twin as StagedStep)[STAGE], recipe(twin)?.args ?? []);
}

/** Makes a step that runs in one loop with its neighbours. */
export function stagedStep<F>(stage: Stage, args: readonly unknown[]): F {
  if (!methodsOf(stage)?.result) {
    return operator(stage.op, args, (input) => new AsyncPipeline(input, stage));
  }
  const terminal = (input: Input): Promise<unknown> => run(input, stage);
  return recorded(stage.op, args, Object.assign(terminal, { [ASYNC_STAGE]: stage }));
}

/** Makes a step that has an iterator of its own, because it reads ahead of its consumer. */
export function concurrentStep<F>(
  op: string,
  args: readonly unknown[],
  start: (input: Input) => AsyncSeqIterator<unknown>,
): F {
  return operator(op, args, (input) => ({ [Symbol.asyncIterator]: () => start(input) }));
}

/** Makes a step that checks its input, and gives the sequence that `apply` makes of it. */
export function operator<F>(
  op: string,
  args: readonly unknown[],
  apply: (input: Input) => AsyncSeq<unknown>,
): F {
  return recorded(op, args, (input) => {
    checkInput(op, "the input", input);
    return apply(input);
  });
}

function recorded<F>(op: string, args: readonly unknown[], step: (input: Input) => unknown): F {
  return withRecipe(step, `async.${op}`, args) as F;
}

async function run(input: Input, terminal: Stage): Promise<unknown> {
  checkInput(terminal.op, "the input", input);
  const last = link(terminal);
  // A terminal passes nothing on, so one request lasts for the whole pass.
  await begin(input, last).next();
  return (last.machine as Required<Machine>).result();
}

/** Types a callback as a machine sees it: the engine awaits each answer before handing it over. */
export function awaited<T, Answer>(callback: (item: T) => Answer): (item: T) => Awaited<Answer> {
  return callback as (item: T) => Awaited<Answer>;
}
