import { checkFunction } from "@millrace/core/extend";
import type { AsyncInput, AsyncItemOf, AsyncSeq, Awaitable } from "../async-seq.ts";
import { warnOfMapOptions } from "../engine/ignored-options.ts";
import { stagedStep } from "../engine/step.ts";
import { spreadOut } from "./internal/spread-out.ts";

/**
 * Replaces each item by the items of the iterable, async iterable or stream that `fn` gives for it.
 *
 * Those are read one after another as they are needed, and are closed on an early exit.
 *
 * @example
 * await pipe([1, 2], flatMap(async (n) => [n, -n]), toArray()); // => [1, -1, 2, -2]
 */
export function flatMap<T, Inner extends AsyncInput<unknown>>(
  fn: (item: T) => Awaitable<Inner>,
): (items: AsyncInput<T>) => AsyncSeq<AsyncItemOf<Inner>> {
  warnOfMapOptions("flatMap", arguments[1]);
  checkFunction("flatMap", "fn", fn);
  return stagedStep(spreadOut("flatMap", fn), [fn]);
}
