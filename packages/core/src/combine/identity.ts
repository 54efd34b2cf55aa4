/**
 * Gives back its argument: the step that does nothing.
 *
 * @example
 * identity(3); // => 3
 */
export function identity<T>(value: T): T {
  return value;
}
