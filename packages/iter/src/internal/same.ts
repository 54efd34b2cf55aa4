/** Equality as `Set` and `Map` have it: `===`, except that `NaN` equals itself. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
