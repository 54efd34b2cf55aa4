import { isThenable } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { Stage } from "../../engine/stage.ts";
import { fieldsOf, type Part, Summary, type Terminals } from "../../terminals/internal/summary.ts";
import type { AsyncInput } from "../async-seq.ts";
import { ASYNC_STAGE } from "../engine/pipeline.ts";
import { stagedStep } from "../engine/step.ts";

type Settled<Results> = { [Name in keyof Results]: Awaited<Results[Name]> } & {};

/** Makes a promise only where a callback answers with one. */
function share(parts: readonly Part[], item: unknown, from = 0): Promise<void> | undefined {
  for (let i = from; i < parts.length; i++) {
    const part = parts[i];
    if (!part?.isOpen) continue;
    const answer = part.answer(item);
    if (isThenable(answer)) {
      return Promise.resolve(answer).then((settled) => {
        part.accept(item, settled);
        return share(parts, item, i + 1);
      });
    }
    part.accept(item, answer);
  }
  return undefined;
}

/**
 * Runs several terminals in one pass, and gives their results under the same names.
 *
 * Each must be a single terminal of this module, not a flow. They get each item in turn, and it
 * reads until none wants more.
 *
 * @example
 * await pipe([3, 1, 2], summarize({ items: count(), total: sum(), least: min() }));
 * // => { items: 3, total: 6, least: 1 }
 */
export function summarize<T, Results extends object>(
  terminals: Terminals<AsyncInput<NoInfer<T>>, Results>,
): (items: AsyncInput<T>) => Promise<Settled<Results>>;
export function summarize<T, Results extends object>(
  terminals: Terminals<AsyncInput<T>, Results> & Record<string, (items: AsyncInput<T>) => unknown>,
): (items: AsyncInput<T>) => Promise<Settled<Results>>;
export function summarize(terminals: object): unknown {
  warnOfOptions("summarize", arguments[1]);
  const setting = fieldsOf(terminals, ASYNC_STAGE, "@millrace/iter/async");
  const stage = { op: "summarize", kind: Summary, callback: share, setting } as Stage;
  return stagedStep(stage, [{ ...terminals }]);
}
