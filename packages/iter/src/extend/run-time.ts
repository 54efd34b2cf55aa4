// What a compiled loop calls. Only `interpret` brings the engine into a bundle.
import { canGenerate, refuse } from "@millrace/core/extend";
import { checkIterable, open } from "../engine/input.ts";
import { apply } from "../engine/pipeline.ts";
import { ENGINE, type Stage } from "../engine/stage.ts";
import { isProgression } from "../sources/internal/progression.ts";

type Engine = (source: Iterable<unknown>, stages: readonly Stage[]) => unknown;

/** A source that may offer the `apply` of the copy of this package that made it. */
type Offering = { [ENGINE]?: typeof apply } | undefined;

/**
 * Throws as `pipe` does for a step that is not a function. Positions count from 1.
 *
 * @example
 * checkStep(2, 5); // throws TypeError: pipe: step 2 must be a function, got 5
 */
export function checkStep(position: number, step: unknown): void {
  if (typeof step !== "function") refuse("pipe", `step ${position}`, "a function", step);
}

/**
 * Whether the source is a range, which a loop can count through.
 *
 * @example
 * isRange(range(3)); // => true
 */
export function isRange(source: unknown): boolean {
  return Boolean(source) && isProgression(source as Iterable<unknown>);
}

/**
 * The engine of a source that it would read faster than a compiled loop: a lazy sequence, whose
 * stages it fuses with the rest, or a grid. Without code generation it would not.
 *
 * @example
 * engineOf(new Set()); // => undefined
 */
export function engineOf(source: unknown): Engine | undefined {
  return (source as Offering)?.[ENGINE] && canGenerate() ? runInItsEngine : undefined;
}

function runInItsEngine(source: Iterable<unknown>, stages: readonly Stage[]): unknown {
  return runStages((source as Offering)?.[ENGINE] as typeof apply, source, stages);
}

function runStages(engine: typeof apply, source: unknown, stages: readonly Stage[]): unknown {
  return stages.reduce((items, stage) => engine.call(stage, items as Iterable<unknown>), source);
}

/**
 * Starts a pass over the input of the step `op`, for a `for…of`. Throws if it is not iterable, or
 * allows one pass and has had it.
 *
 * @example
 * [...openSource("ab", "map")]; // => ["a", "b"]
 */
export function openSource(source: unknown, op: string): Iterable<unknown> {
  checkIterable(op, "the input", source);
  return open(source as Iterable<unknown>);
}

/**
 * Does what the steps of these stages do uncompiled. Only the last may be a terminal.
 *
 * @example
 * interpret([1, 2], [takeStage(0), sumStage()]); // => 0
 */
export function interpret(source: unknown, stages: readonly [Stage, ...Stage[]]): unknown {
  return runStages(apply, source, stages);
}
