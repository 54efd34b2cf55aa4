import { kernelFor } from "../codegen/cache.ts";
import { INDEX_LOOP, LOOP, type Looped, RESUMED_LOOP } from "../codegen/loops.ts";
import { tuning } from "../codegen/tuning.ts";
import { Cursor } from "./cursor.ts";
import { type Indexed, isIndexed, open } from "./input.ts";
import type { Machine } from "./machine.ts";
import { unwind } from "./pipeline.ts";
import { type Link, link, methodsOf, type Stage } from "./stage.ts";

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

  let multiplier: Link | undefined = first;
  while (multiplier && !methodsOf(multiplier)?.outputs) multiplier = multiplier.next;
  if (loop && !multiplier) {
    new Cursor(source, first).run();
  } else {
    // There is no telling how much work lies ahead, so start plainly and change over if it goes on.
    const iterator = open(source);
    const rest = { [Symbol.iterator]: () => iterator };
    const cursor = new Cursor(rest, first);
    for (let work = tuning.short; cursor.run(work); work = 2 * work + 1) {
      const kernel = kernelFor(RESUMED_LOOP, first, work);
      if (kernel) return kernel(rest, first);
    }
  }
  return (last.machine as Required<Machine>).result();
}
