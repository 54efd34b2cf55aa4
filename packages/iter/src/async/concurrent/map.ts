import { checkFunction, refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { map as mapSync } from "../../operators/map.ts";
import type { AsyncInput, AsyncSeq } from "../async-seq.ts";
import { concurrentStep, lift } from "../engine/step.ts";
import { hasMethod } from "../inputs/has-method.ts";
import { checkLimit, copyOptions } from "./options.ts";
import { Pool, type PoolSettings, type Signal } from "./pool.ts";

/** How the async `map` runs its calls. */
export interface AsyncMapOptions {
  /** The most items that are in progress or waiting for the consumer. The default is 1. */
  readonly concurrency?: number | undefined;
  /** `false` yields results as they become ready, rather than in the order of the input. */
  readonly ordered?: boolean | undefined;
  /** Aborting it closes the source and rejects with its reason. Running calls are not awaited. */
  readonly signal?: Signal | undefined;
}

/**
 * Yields what `fn` gives for each item, awaited, with up to `concurrency` calls at a time.
 *
 * A slow consumer slows the source. After an error nothing new starts, and the results that are due
 * before it still come out.
 *
 * @example
 * await pipe([1, 2, 3], map(async (x) => x * 2, { concurrency: 2 }), toArray()); // => [2, 4, 6]
 */
export function map<T, U>(
  fn: (item: T) => U,
  options?: AsyncMapOptions,
): (items: AsyncInput<T>) => AsyncSeq<Awaited<U>> {
  warnOfOptions("map", arguments[2], "Put all the options in one record");
  if (options === undefined) return lift(mapSync(fn));
  checkFunction("map", "fn", fn);
  const given = copyOptions("map", options, ["concurrency", "ordered", "signal"]);
  const { concurrency = 1, ordered = true, signal } = given;
  checkLimit("map", "concurrency", concurrency);
  if (typeof ordered !== "boolean") refuse("map", "ordered", "true or false", ordered);
  if (signal !== undefined && !hasMethod(signal, "addEventListener")) {
    refuse("map", "signal", "an AbortSignal", signal);
  }
  const settings = { fn, limit: concurrency, ordered, signal } as PoolSettings;
  return concurrentStep("map", [fn, given], (input) => new Pool(input, settings));
}
