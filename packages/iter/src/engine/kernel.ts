// The engine meets `codegen/` in this file alone.
import { generate } from "@millrace/core/extend";
import {
  INDEXED,
  ITERABLE,
  PULLED,
  type SourceShape,
  type StageShape,
  writeLoop,
} from "../codegen/write-loop.ts";
import { Builtin, type Link, methodsOf, type Stage } from "./stage.ts";

export { INDEXED, ITERABLE, PULLED, type SourceShape };

/**
 * A pipeline as one generated loop. It reads its callbacks and settings from the links, so it is
 * right for any pipeline with the same kinds of stage.
 */
export type Kernel = (source: Iterable<unknown>, first: Link) => unknown;

/** The key under which a source that knows its `length` says how a kernel can read it. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.sourceShape.1");

/** Longer pipelines stay on the plain path: V8 would not inline so many callbacks. */
const MOST_STAGES = 64;

/**
 * Generates a pipeline's kernel, unless it is too long or code generation is forbidden.
 *
 * An `ITERABLE` kernel runs the rest of a pass that a cursor began, with its iterator and machines.
 * A `PULLED` one covers the stages ahead of the first machine, and gives the cursor a `Pull`. That
 * halves the time of a `for…of` over an array, where a generated generator saves a tenth.
 */
export function generateKernel(source: SourceShape, first: Link): Kernel | undefined {
  const isResumed = source === ITERABLE;
  const stages: StageShape[] = [];
  let declarations = '"use strict";\n';
  for (let link: Link | undefined = first; link; link = link.next) {
    if (source === PULLED && methodsOf(link)) break;
    const position = stages.length;
    if (position === MOST_STAGES) return undefined;
    stages.push(shapeOf(link));

    // A machine that is made in the kernel never leaves it, so V8 can keep its state in registers.
    const machine = methodsOf(link) && !isResumed ? "new link.kind(link.setting)" : "link.machine";
    declarations += `const callback${position} = link.callback, machine${position} = ${machine};\nlink = link.next;\n`;
  }
  return generate("source, link", declarations + writeLoop(source, stages, isResumed));
}

/** All that the text of a loop depends on in one stage. */
export function shapeOf(stage: Stage | Link): StageShape {
  const methods = methodsOf(stage);
  if (!methods) return { kind: stage.kind === Builtin.Map ? "map" : "filter" };
  return { kind: "machine", hasCallback: !!stage.callback, methods };
}
