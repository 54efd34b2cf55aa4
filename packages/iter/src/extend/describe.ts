import type { StageShape } from "../codegen/write-loop.ts";
import { shapeOf } from "../engine/kernel.ts";
import type { Stage } from "../engine/stage.ts";
import { type Entry, SAMPLES } from "./samples.ts";

/**
 * The shapes that a step's stage can have when it is given `count` arguments, the usual one first.
 * There are none unless `name` is a streaming operator or a terminal that takes so many.
 *
 * If the arguments are `known`, and pass the operator's checks, there is exactly one.
 *
 * @example
 * stageShapes("map", 1); // => [{ kind: "map" }]
 * stageShapes("sortBy", 1); // => []
 */
export function stageShapes(name: string, count: number, known?: readonly unknown[]): StageShape[] {
  if (!Object.hasOwn(SAMPLES, name)) return [];
  const [make, ...samples] = SAMPLES[name as keyof typeof SAMPLES] as Entry;
  const shapeFor = (args: readonly unknown[]): StageShape => plainShapeOf(make(...args));
  const shapes = samples.filter((args) => args.length === count).map(shapeFor);
  try {
    return known && shapes.length > 0 ? [shapeFor(known)] : shapes;
  } catch {
    // The compiled code makes the same check, and throws when it runs.
    return shapes;
  }
}

const METHODS = [
  "needsAnswer",
  "carried",
  "output",
  "outputs",
  "before",
  "after",
  "result",
] as const;

/** A stage's shape as plain data, in which `methods` has a key for each one that the machine has. */
function plainShapeOf(stage: Stage): StageShape {
  const shape = shapeOf(stage);
  if (shape.kind !== "machine") return shape;
  const names = METHODS.filter((name) => shape.methods[name]);
  return { ...shape, methods: Object.fromEntries(names.map((name) => [name, true])) };
}
