import type { sweep } from "@millrace/sweep";
import { warnOfOtherFields } from "./other-fields.ts";

/** A record of lists. As in `sweep`, `any` keeps the task from being blamed for a wrong axis. */
// biome-ignore lint/suspicious/noExplicitAny: see above
type Axes<X> = Record<keyof X, Iterable<any> & object>;

/** What a module gives to `millrace sweep` as its default export. */
export interface SweepDefinition<X extends Axes<X>, R> {
  /** A task, or a recipe over tasks. It is called with a record for each cell. */
  readonly task: Parameters<typeof sweep<X, R>>[0];
  /** The values of each parameter. The last axis changes fastest. */
  readonly axes: X;
}

/**
 * Gives its argument back, and has TypeScript check that the axes supply what the task takes.
 *
 * @example
 * const area = task("area", ({ w, h }: { w: number; h: number }) => w * h);
 * defineSweep({ task: area, axes: { w: [1, 2], h: [3] } }).axes.w; // => [1, 2]
 */
export function defineSweep<const X extends Axes<X>, R>(
  definition: SweepDefinition<X, R>,
): SweepDefinition<X, R> {
  warnOfOtherFields(definition, arguments[1]);
  return definition;
}
