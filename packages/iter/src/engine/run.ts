import { type Kernels, kernelFor } from "../codegen/cache.ts";
import { INDEX_LOOP, LOOP, type Looped, RESUMED_LOOP } from "../codegen/loops.ts";
import { tuning } from "../codegen/tuning.ts";
import { Cursor } from "./cursor.ts";
import { type Indexed, isIndexed, open } from "./input.ts";
import { unwind } from "./pipeline.ts";
import { type Link, link, methodsOf, type Stage } from "./stage.ts";

/**
 * Runs an input into a terminal: in a generated loop if the pipeline has earned one, and otherwise
 * on the plain path. `own` is where a flow keeps its loops.
 */
export function run(input: Iterable<unknown>, terminal: Stage, own?: Kernels): unknown {
  const last = link(terminal);
  const { source, first } = unwind(input, last);
  const loop = isIndexed(source) ? INDEX_LOOP : (source as Looped)[LOOP];
  const kernel = loop && kernelFor(loop, first, (source as Indexed).length, own);
  if (kernel) return kernel(source, first);

  if (loop && !multiplies(first)) {
    new Cursor(source, first).advance();
  } else {
    // There is no telling how much work lies ahead, so start plainly and change over if it goes on.
    const iterator = open(source);
    const rest = { [Symbol.iterator]: () => iterator };
    const cursor = new Cursor(rest, first);
    for (let work = own ? 0 : tuning.short; cursor.advance(work); work = 2 * work + 1) {
      const kernel = kernelFor(RESUMED_LOOP, first, work, own);
      if (kernel) return kernel(rest, first);
    }
  }
  return last.machine?.result?.();
}

/** Whether some stage can turn one item into many. */
function multiplies(first: Link): boolean {
  let link: Link | undefined = first;
  while (link && !methodsOf(link)?.outputs) link = link.next;
  return link !== undefined;
}
