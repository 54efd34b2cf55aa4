// biome-ignore-all lint/complexity/noArguments: a rest parameter would allocate on every hit.
// The functions that `memoize` hands out. Most take a short cut for common hits, in a form that V8
// inlines and runs without allocating. What a short cut does not find goes to `Memo.call`.
// They repeat one another because closures from one place in the source share type feedback.
// The casts restate what `Table` keeps at each level.
import type { Entry, EvictingCache } from "../internal/cache/evicting.ts";
import type { PlainCache } from "../internal/cache/plain.ts";
import { readerOf } from "../internal/replay/replayable.ts";
import type { Level } from "../internal/table.ts";
import type { Callable } from "../internal/values.ts";
import type { Memo } from "./memo.ts";

export function generalCaller(memo: Memo): Callable {
  return function (...args) {
    return memo.call(this, args);
  };
}

/** For a generator function. Each call gets an iterator of its own over the remembered items. */
export function generatorCaller(memo: Memo): Callable {
  return function (...args) {
    return readerOf(memo.call(this, args) as object);
  };
}

/** For a function with no options. */
export function plainCaller(memo: Memo<PlainCache>): Callable {
  const { table } = memo.cache;
  const one = table.root(1);
  const two = table.root(2);
  const three = table.root(3);
  const general = generalCaller(memo);
  return function (a, b, c) {
    const result =
      this === undefined ? peek(one, two, three, arguments.length, a, b, c) : undefined;
    if (result === undefined) return Reflect.apply(general, this, arguments);
    memo.hits++;
    return result;
  };
}

/** For a function with no options and one parameter. It is faster where V8 cannot inline it. */
export function unaryCaller(memo: Memo<PlainCache>): Callable {
  const one = memo.cache.table.root(1);
  const general = generalCaller(memo);
  return function (a) {
    if (this === undefined && arguments.length === 1 && !Object.is(a, -0)) {
      const result = one.get(a);
      if (result !== undefined) {
        memo.hits++;
        return result;
      }
    }
    return Reflect.apply(general, this, arguments);
  };
}

/** For a function with `max` alone. */
export function boundedCaller(memo: Memo<EvictingCache>): Callable {
  const { table, byUse } = memo.cache;
  const one = table.root(1);
  const two = table.root(2);
  const three = table.root(3);
  const general = generalCaller(memo);
  return function (a, b, c) {
    const entry = this === undefined ? peek(one, two, three, arguments.length, a, b, c) : undefined;
    if (entry === undefined) return Reflect.apply(general, this, arguments);
    memo.hits++;
    byUse.moveToEnd((entry as Entry).slot);
    return (entry as Entry).result;
  };
}

/** For a function with `max` alone and one parameter. */
export function boundedUnaryCaller(memo: Memo<EvictingCache>): Callable {
  const { table, byUse } = memo.cache;
  const one = table.root(1);
  const general = generalCaller(memo);
  return function (a) {
    if (this === undefined && arguments.length === 1 && !Object.is(a, -0)) {
      const entry = one.get(a) as Entry | undefined;
      if (entry !== undefined) {
        memo.hits++;
        byUse.moveToEnd(entry.slot);
        return entry.result;
      }
    }
    return Reflect.apply(general, this, arguments);
  };
}

type Inner = Level | undefined;

/** `Table.get` unrolled for one to three keys. It leaves -0 and long texts to the table. */
function peek(
  one: Level,
  two: Level,
  three: Level,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
): unknown {
  if (Object.is(a, -0)) return undefined;
  if (count === 1) return one.get(a);
  if (Object.is(b, -0)) return undefined;
  if (count === 2) return (two.get(a) as Inner)?.get(b);
  if (count !== 3 || Object.is(c, -0)) return undefined;
  return ((three.get(a) as Inner)?.get(b) as Inner)?.get(c);
}
