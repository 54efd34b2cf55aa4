/**
 * Whether `await` would wait for the value.
 *
 * @example
 * isThenable(Promise.resolve(1)); // => true
 */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    ((typeof value === "object" && value !== null) || typeof value === "function") &&
    typeof (value as Partial<PromiseLike<unknown>>).then === "function"
  );
}
