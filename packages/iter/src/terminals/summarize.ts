import { warnOfOptions } from "@millrace/internal/warnings";
import { STAGE, type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { fieldsOf, type Part, Summary, type Terminals } from "./internal/summary.ts";

function share(parts: readonly Part[], item: unknown): void {
  for (const part of parts) if (part.isOpen) part.accept(item, part.answer(item));
}

/**
 * Runs several terminals in one pass, and gives their results under the same names.
 *
 * Each must be a single terminal of this module, not a flow. It reads until none wants more.
 *
 * @example
 * pipe([3, 1, 2], summarize({ items: count(), total: sum(), least: min() }));
 * // => { items: 3, total: 6, least: 1 }
 */
export function summarize<T, Results extends object>(
  terminals: Terminals<Iterable<NoInfer<T>>, Results>,
): (items: Iterable<T>) => Results;
export function summarize<T, Results extends object>(
  terminals: Terminals<Iterable<T>, Results> & Record<string, (items: Iterable<T>) => unknown>,
): (items: Iterable<T>) => Results;
export function summarize(terminals: object): unknown {
  warnOfOptions("summarize", arguments[1]);
  return step(summarizeStage(terminals), [{ ...terminals }]);
}

/**
 * The stage of `summarize`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [summarizeStage({ total: sum() })]); // => { total: 6 }
 */
export function summarizeStage(terminals: object): Stage {
  const fields = fieldsOf(terminals, STAGE, "@millrace/iter");
  return stage("summarize", Summary, share, fields);
}
