// The loop writer, for the three kinds of source that compiled code tells apart.
import { RANGE } from "../codegen/source-shapes.ts";
import * as writer from "../codegen/write-loop.ts";

/** An array or a typed array, a source for which `isRange` holds, or any other. */
export type SourceKind = "indexed" | "range" | "iterable";

const pulledRange: writer.SourceShape = (body) =>
  writer.block("while (index < source.length)", [
    "item = source.start + index++ * source.step;",
    ...body,
  ]);

/** From a `Feed`. An iterator that ends or throws must not be closed. */
const pulledIterable: writer.SourceShape = (body) =>
  writer.block("while (index < Infinity)", [
    "source.mustClose = false;",
    "const result = source.check(source.iterator.next());",
    "if (result.done) break;",
    "item = result.value;",
    "source.mustClose = true;",
    ...body,
  ]);

/**
 * Writes the body of a function that runs a source through stages with these shapes. It reads
 * `source`, and `callback0`, `machine0`, `callback1` and so on, for each stage that has one.
 *
 * If the last stage is a terminal, the function returns its result. Otherwise it is the `start` of
 * a `compiledSequence`, and no stage may have `outputs`, `before` or `after`.
 *
 * @example
 * writeLoop("indexed", stageShapes("sum", 0)).endsWith("return machine0.result();"); // => true
 */
export function writeLoop(source: SourceKind, stages: readonly writer.StageShape[]): string {
  const last = stages.at(-1);
  const isPulled = !(last?.kind === "machine" && last.methods.result);
  const shapes = isPulled
    ? { indexed: writer.PULLED, range: pulledRange, iterable: pulledIterable }
    : { indexed: writer.INDEXED, range: RANGE, iterable: writer.ITERABLE };
  return writer.writeLoop(shapes[source], stages, false, isPulled);
}
