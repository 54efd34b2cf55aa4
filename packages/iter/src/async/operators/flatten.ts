import { checkNoArgument } from "../../engine/step.ts";
import type { AsyncInput, AsyncItemOf, AsyncSeq } from "../async-seq.ts";
import { stagedStep } from "../engine/step.ts";
import { spreadOut } from "./internal/spread-out.ts";

/**
 * Joins a sequence of iterables, async iterables or streams into one, a single level deep.
 *
 * @example
 * await pipe([[1, 2], [], [[3]]], flatten(), toArray()); // => [1, 2, [3]]
 */
export function flatten(
  _?: never,
): <Inner extends AsyncInput<unknown>>(items: AsyncInput<Inner>) => AsyncSeq<AsyncItemOf<Inner>> {
  checkNoArgument("flatten", _);
  return stagedStep(spreadOut("flatten"), []);
}
