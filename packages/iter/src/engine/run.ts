import { type Kernels, kernelFor } from "../codegen/cache.ts";
import { INDEX_LOOP, ITERATOR_LOOP, LOOP, type Looped } from "../codegen/loops.ts";
import { tuning } from "../codegen/tuning.ts";
import { Cursor } from "./cursor.ts";
import { type Indexed, isIndexed, open } from "./input.ts";
import { methodsOf, type Stage } from "./stage.ts";

/**
 * Runs a source through stages that end in a terminal: in a generated loop if the pipeline has
 * earned one, and otherwise on the plain path. `own` is where a flow keeps its loops.
 */
export function run(source: Iterable<unknown>, stages: readonly Stage[], own?: Kernels): unknown {
  const loop = isIndexed(source) ? INDEX_LOOP : (source as Looped)[LOOP];
  if (loop) {
    const kernel = kernelFor(loop, stages, (source as Indexed).length, own);
    if (kernel) return kernel(source, stages);
    if (!stages.some((stage) => methodsOf(stage).outputs)) {
      const cursor = new Cursor(source, stages);
      cursor.advance(Number.POSITIVE_INFINITY);
      return cursor.machines.at(-1)?.result?.();
    }
  }

  // There is no telling how much work lies ahead, so start plainly and change over if it goes on.
  const iterator = open(source);
  const rest = { [Symbol.iterator]: () => iterator };
  const cursor = new Cursor(rest, stages);
  for (let work = own ? 0 : tuning.short; cursor.advance(work); work = 2 * work + 1) {
    const kernel = kernelFor(ITERATOR_LOOP, stages, work, own);
    if (kernel) return kernel(rest, stages, cursor.machines);
  }
  return cursor.machines.at(-1)?.result?.();
}
