/** Any function at all. Nothing can be passed to it, so it serves as a constraint. */
export type AnyFunction = (...args: never[]) => unknown;

/** A function as implementations see it, once the public signature has checked its type. */
export type Callable = (this: unknown, ...args: unknown[]) => unknown;

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** The name that the engine gives a kind of object, such as `"Module"` or `"AsyncFunction"`. */
export function tagOf(value: unknown): unknown {
  return isObject(value) ? Reflect.get(value, Symbol.toStringTag) : undefined;
}

/**
 * Reports how a promise ends. Call it before handing the promise out, so that these callbacks run
 * before any caller's: a caller who retries then finds that the failure is no longer cached.
 */
export function watch(
  promise: PromiseLike<unknown>,
  onFulfilled: ((value: unknown) => void) | undefined,
  onRejected: () => void,
): void {
  Promise.resolve(promise).then(onFulfilled, onRejected);
}
