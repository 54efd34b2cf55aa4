// A recipe is the call that built a function: a builder's name and its arguments. Each builder
// attaches one with `withRecipe`. `recipe` and `explain` show it to users, `flow` and `partial` use
// it to flatten nested calls, and the task package turns it into a plan.
import type { AnyFunction } from "../internal/types.ts";

/**
 * Joins neighbouring steps of a flow into fewer that do the same. `flow` calls it once, as it is
 * built, with each run of two or more steps that share this hook.
 */
export type Merge = (steps: readonly AnyFunction[]) => readonly AnyFunction[];

/** What a built function carries. Other copies of this package read it, so its form is fixed. */
export interface RecipeRecord {
  /** The function described. It exposes a record that `Object.assign` copied to another function. */
  readonly owner: AnyFunction;
  readonly op: string;
  readonly args: readonly unknown[];
  readonly merge: Merge | undefined;
  /** For a long flow, the steps as they were given. `args` is then a getter that flattens them. */
  readonly unflattened?: readonly unknown[];
}

export const RECIPE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.recipe");

export type Recorded = AnyFunction & { [RECIPE]?: RecipeRecord };

/**
 * Records on a new function the call that built it, for `recipe` and `explain` to read.
 *
 * It changes `fn` and keeps `args` without a copy. A step that gives a `merge` hook can be joined
 * with its neighbours in a flow.
 *
 * @example
 * const scale = (factor: number) => withRecipe((x: number) => x * factor, "scale", [factor]);
 * explain(scale(2)); // => "scale(2)"
 */
export function withRecipe<F extends AnyFunction>(
  fn: F,
  op: string,
  args: readonly unknown[],
  merge?: Merge,
): F {
  // Assigning a symbol is some 60 times cheaper than defining `name` or a hidden property.
  (fn as Recorded)[RECIPE] = { owner: fn, op, args, merge };
  return fn;
}

/** The record of a function that Millrace built, unless it was copied from another. */
export function recordOf(value: unknown): RecipeRecord | undefined {
  const record = typeof value === "function" ? (value as Recorded)[RECIPE] : undefined;
  return record !== undefined && record.owner === value ? record : undefined;
}
