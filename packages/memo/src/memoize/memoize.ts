import { checkFunction, withRecipe } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { EvictingCache } from "../internal/cache/evicting.ts";
import { PlainCache } from "../internal/cache/plain.ts";
import { type AnyFunction, type Callable, tagOf } from "../internal/values.ts";
import {
  boundedCaller,
  boundedUnaryCaller,
  generalCaller,
  generatorCaller,
  plainCaller,
  unaryCaller,
} from "./callers.ts";
import { Memo } from "./memo.ts";
import { readOptions, type Settings } from "./options.ts";
import type { Memoized, MemoizeOptions, MemoizeStats } from "./types.ts";

/**
 * Makes a function that remembers its result for each list of arguments.
 *
 * Arguments are compared by `Object.is` unless there is a `key`. Results are shared, not copied, and
 * each `this` has its own. A throw is not remembered, and a promise is forgotten if it rejects. A
 * call that needs its own result throws an error that names the cycle. A generator runs once, as far
 * as it is read, and every call gets all its items.
 *
 * @example
 * const fib = memoize((n: number): number => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
 * fib(70); // => 190392490709135
 * fib.stats(); // => { hits: 68, misses: 71, size: 71 }
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options?: MemoizeOptions<NoInfer<F>>,
): Memoized<F> {
  warnOfOptions("memoize", arguments[2], "Put all the options in one record");
  checkFunction("memoize", "fn", fn);
  // Both casts say that the memoized function passes its arguments and result through unchanged.
  const [memo, caller] = assemble(fn as AnyFunction as Callable, readOptions("memoize", options));
  const memoized = isGeneratorFunction(fn) ? generatorCaller(memo) : caller;
  memo.caller = memoized;

  Object.defineProperties(memoized, { name: { value: fn.name }, length: { value: fn.length } });
  Object.assign(memoized, {
    has(this: unknown, ...args: unknown[]): boolean {
      return memo.has(this, args);
    },
    delete(this: unknown, ...args: unknown[]): boolean {
      return memo.delete(this, args);
    },
    clear: (): void => memo.clear(),
    stats(): MemoizeStats {
      warnOfOptions("stats", arguments[0]);
      return memo.stats();
    },
  });
  const built: AnyFunction = withRecipe(memoized, "memoize", options ? [fn, { ...options }] : [fn]);
  return built as Memoized<F>;
}

function isGeneratorFunction(fn: AnyFunction): boolean {
  return tagOf(fn) === "GeneratorFunction" || tagOf(fn) === "AsyncGeneratorFunction";
}

/** Picks the cheapest cache and caller that can honour the settings. */
function assemble(fn: Callable, settings: Settings): [Memo, Callable] {
  const { max, ttl, key, weak } = settings;
  const lasting = ttl === Infinity && !weak;
  if (lasting && max === Infinity) {
    const memo = new Memo(fn, key, () => new PlainCache());
    if (key) return [memo, generalCaller(memo)];
    return [memo, fn.length === 1 ? unaryCaller(memo) : plainCaller(memo)];
  }
  const memo = new Memo(fn, key, () => new EvictingCache(settings));
  if (key || !lasting) return [memo, generalCaller(memo)];
  return [memo, fn.length === 1 ? boundedUnaryCaller(memo) : boundedCaller(memo)];
}
