// A cache hands one result to many callers, and the first loop over an iterator would leave nothing
// for the rest. So a cache keeps a stand-in, over which each loop has a position of its own.
import { type AnyFunction, type Callable, isObject, tagOf } from "../values.ts";
import { helperNames, isOneShot, loopSymbol } from "./one-shot.ts";
import { type AnyIterator, type Observer, type Position, Recording } from "./recording.ts";

interface StandIn {
  readonly iterator: object;
  readonly recording: Recording;
}

/** By the source and by the stand-in itself, so that nothing is recorded twice. */
const standIns: WeakMap<object, StandIn> = /* @__PURE__ */ new WeakMap();

/**
 * What a cache keeps for a result of `fn`: the result itself, or a stand-in if it is a one-shot
 * iterator. Only an async function's promise is looked into, since any other may be a particular
 * object that callers rely on getting.
 */
export function replayable(fn: AnyFunction, result: unknown): unknown {
  if (!isObject(result)) return result;
  const isOwnPromise = result instanceof Promise && tagOf(fn) === "AsyncFunction";
  return isOwnPromise ? result.then(standInFor) : standInFor(result);
}

/** Tells the observer how a stand-in's source ends. Gives `false` for any other value. */
export function observe(value: unknown, observer: Observer): boolean {
  const standIn = isObject(value) ? standIns.get(value) : undefined;
  standIn?.recording.observers.push(observer);
  return standIn !== undefined;
}

/** A new reader of a stand-in, with a position of its own. */
export function readerOf(standIn: object): object {
  return Reflect.get(standIn, loopSymbol(standIn)).call(standIn);
}

function standInFor(value: unknown): unknown {
  if (!isOneShot(value)) return value;
  const standIn = standIns.get(value) ?? record(value);
  standIns.set(value, standIn).set(standIn.iterator, standIn);
  return standIn.iterator;
}

/**
 * Calls of the stand-in's own `next`, `return` and `throw` act for everyone, as the source's would,
 * so it can still serve as a shared counter. A loop or a helper reads on from there by itself.
 */
function record(source: AnyIterator): StandIn {
  const recording = new Recording(source, loopSymbol(source) === Symbol.asyncIterator);
  let position: Position = {};
  const methods: Record<PropertyKey, Callable> = {
    next(sent) {
      const step = recording.stepAfter(position, sent);
      position = step;
      return recording.replay(step);
    },
    [loopSymbol(source)]: () => reader(source, recording, position),
  };
  for (const name of ["return", "throw"] as const) {
    if (!source[name]) continue;
    methods[name] = (value) => {
      position = {};
      return source[name]?.(value);
    };
  }
  for (const name of helperNames()) {
    const helper: unknown = Reflect.get(source, name);
    if (typeof helper !== "function") continue;
    methods[name] = (...args) => helper.apply(reader(source, recording, position), args);
  }
  return { iterator: inheriting(source, methods), recording };
}

/** A reader that stops early leaves the source open, since a later one may want more. */
function reader(source: AnyIterator, recording: Recording, start: Position | undefined): object {
  let position = start;
  function finish(value?: unknown): unknown {
    position = undefined;
    return recording.isAsync ? Promise.resolve({ value, done: true }) : { value, done: true };
  }
  const iterator = inheriting(source, {
    next(sent) {
      if (!position) return finish();
      const step = recording.stepAfter(position, sent);
      position = step;
      return recording.replay(step);
    },
    return: finish,
    throw(error) {
      position = undefined;
      if (recording.isAsync) return Promise.reject(error);
      throw error;
    },
    [loopSymbol(source)]: (): object => iterator,
  });
  return iterator;
}

/** Inheriting from the source keeps its class, its fields and the iterator helpers. */
function inheriting(source: object, methods: Record<PropertyKey, Callable>): object {
  return Object.setPrototypeOf(methods, source);
}
