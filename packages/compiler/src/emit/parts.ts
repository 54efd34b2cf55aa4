// Divides a site's steps into the runs that become loops, and the steps that stay as they are.
import { type StageShape, stageShapes } from "@millrace/iter/extend";
import type { IterStep, Step } from "../site.ts";

/** A step that a loop runs. */
export interface Stage {
  readonly step: IterStep;
  /** Its place among the site's steps, from 0. */
  readonly index: number;
  /** The shape that the loop is written for. */
  readonly shape: StageShape;
  /** The other shapes that its arguments could give it. */
  readonly otherShapes: readonly StageShape[];
}

/** Neighbouring stages that run as one. Only the last can be a terminal. */
export interface Loop {
  readonly kind: "loop";
  readonly stages: readonly Stage[];
}

/** A step that is called as it is written: the user's own, or one that buffers. */
interface Kept {
  readonly kind: "kept";
  readonly step: Step;
  readonly index: number;
}

export type Part = Loop | Kept;

export function partsOf(steps: readonly Step[]): Part[] {
  const parts: Part[] = [];
  let run: Stage[] = [];
  const endRun = (): void => {
    if (isTerminal(run.at(-1)) || pulledStages(run).length > 0) {
      parts.push({ kind: "loop", stages: run });
    } else {
      for (const { step, index } of run) parts.push({ kind: "kept", step, index });
    }
    run = [];
  };
  for (const [index, step] of steps.entries()) {
    const stage = step.kind === "iter" ? stageOf(step, index) : undefined;
    if (stage) run.push(stage);
    if (!stage || isTerminal(stage)) endRun();
    if (!stage) parts.push({ kind: "kept", step, index });
  }
  endRun();
  return parts;
}

/** A step with too many or too few arguments has no stage here, and so warns or throws as ever. */
function stageOf(step: IterStep, index: number): Stage | undefined {
  const { name, args } = step;
  const known = args.every(({ form }) => form !== "other")
    ? args.map(({ form, value }) => (form === "function" ? () => {} : value))
    : undefined;
  const [shape, ...otherShapes] = stageShapes(name, args.length, known);
  return shape && { step, index, shape, otherShapes };
}

/** The optional methods of a stage's machine. A map or a filter has no machine. */
export function methodsOf(shape: StageShape): readonly string[] {
  return shape.kind === "machine" ? Object.keys(shape.methods) : [];
}

export function isTerminal(stage: Stage | undefined): boolean {
  return stage !== undefined && methodsOf(stage.shape).includes("result");
}

/** The stages at the start that give at most one item for each, and so can run on demand. */
export function pulledStages(stages: readonly Stage[]): readonly Stage[] {
  const end = stages.findIndex(({ shape }) =>
    methodsOf(shape).some((method) => ["outputs", "before", "after"].includes(method)),
  );
  return end < 0 ? stages : stages.slice(0, end);
}
