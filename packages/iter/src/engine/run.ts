import { canGenerate } from "@millrace/core/extend";
import { kernelFor } from "../codegen/cache.ts";
import { INDEX_LOOP, LOOP, type Looped, RESUMED_LOOP } from "../codegen/loops.ts";
import { tuning } from "../codegen/tuning.ts";
import { Cursor } from "./cursor.ts";
import { type Indexed, isIndexed, open } from "./input.ts";
import type { Machine } from "./machine.ts";
import { unwind } from "./pipeline.ts";
import { link, type Stage } from "./stage.ts";

/**
 * Runs an input into a terminal: in a generated loop if the pipeline has earned one, and otherwise
 * on the plain path.
 */
export function run(input: Iterable<unknown>, terminal: Stage): unknown {
  const last = link(terminal);
  const [source, first] = unwind(input, last);
  const loop = isIndexed(source) ? INDEX_LOOP : (source as Looped)[LOOP];
  const kernel = loop && kernelFor(loop, first, (source as Indexed).length);
  if (kernel) return kernel(source, first);

  // There is no telling how much work lies ahead, even in a short array: `flatMap` can multiply it.
  // So start plainly, with an iterator that a kernel can take over if the work goes on.
  const iterator = canGenerate() ? open(source) : undefined;
  const cursor = new Cursor(source, first, iterator);
  for (let work = tuning.short; cursor.run(work); work = 2 * work + 1) {
    const kernel = iterator && kernelFor(RESUMED_LOOP, first, work);
    if (kernel) return kernel({ [Symbol.iterator]: () => iterator }, first);
  }
  return (last.machine as Required<Machine>).result();
}
