// The engine meets `codegen/` in this file alone.
import { generate } from "@millrace/core/extend";
import { type SourceShape, type StageShape, writeLoop } from "../codegen/write-loop.ts";
import type { Machine } from "../machine.ts";
import { Builtin, type Link, methodsOf } from "./stage.ts";

export type { SourceShape };

/**
 * A pipeline as one generated loop. It reads its callbacks and settings from the links, so it is
 * right for any pipeline with the same kinds of stage.
 */
export type Kernel = (source: Iterable<unknown>, first: Link) => unknown;

/** The key under which a source that knows its `length` says how a kernel can read it. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.sourceShape.1");

export const INDEXED: SourceShape = { kind: "indexed" };

/** For the rest of a pass that a cursor began. The kernel takes over its iterator and machines. */
export const RESUMED: SourceShape = { kind: "iterable" };

/**
 * For an iterator over an array. The kernel covers the stages ahead of the first machine, and gives
 * the cursor a `Pull`. That halves the time of a `for…of`, where a generated generator saves a tenth.
 */
export const PULLED: SourceShape = { kind: "pulled" };

/** Longer pipelines stay on the plain path: V8 would not inline so many callbacks. */
const MOST_STAGES = 64;

/** Generates a pipeline's kernel, unless it is too long or code generation is forbidden. */
export function generateKernel(source: SourceShape, first: Link): Kernel | undefined {
  const isResumed = source === RESUMED;
  const stages: StageShape[] = [];
  const lines = ['"use strict";'];
  for (let link: Link | undefined = first; link; link = link.next) {
    if (source === PULLED && methodsOf(link)) break;
    const position = stages.length;
    if (position === MOST_STAGES) return undefined;
    stages.push(shapeOf(link, isResumed));

    if (position > 0) lines.push("link = link.next;");
    if (link.callback) lines.push(`const callback${position} = link.callback;`);
    // A machine that is made in the kernel never leaves it, so V8 can keep its state in registers.
    const machine = isResumed ? "link.machine" : "new link.kind(link.setting)";
    if (methodsOf(link)) lines.push(`const machine${position} = ${machine};`);
  }
  return generate("source, link", [...lines, writeLoop(source, stages)].join("\n"));
}

/** All that the text of a loop depends on in one stage. */
export function shapeOf(link: Link, isResumed: boolean): StageShape {
  const machine = methodsOf(link);
  if (!machine) return { kind: link.kind === Builtin.Map ? "map" : "filter" };
  const methods: (keyof Machine)[] = [
    "needsAnswer",
    "carried",
    "output",
    "outputs",
    "after",
    "result",
  ];
  // A cursor has already dealt with the items that come before the source's.
  if (!isResumed) methods.push("before");
  return {
    kind: "machine",
    hasCallback: link.callback !== undefined,
    methods: methods.filter((name) => machine[name]),
  };
}
