/** Names a value briefly, and runs none of its code. */
function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value ? "an object" : String(value);
}

/**
 * Throws the error for a wrong argument, in the form that every Millrace package uses.
 *
 * @example
 * refuse("chunk", "size", "positive", 0, RangeError);
 * // throws RangeError: chunk: size must be positive, got 0
 */
export function refuse(
  op: string,
  argument: string,
  expected: string,
  got: unknown,
  Kind: new (message: string) => Error = TypeError,
): never {
  throw new Kind(`${op}: ${argument} must be ${expected}, got ${describe(got)}`);
}

/**
 * Throws a `TypeError` unless the argument is a function.
 *
 * @example
 * checkFunction("map", "fn", 3); // throws TypeError: map: fn must be a function, got 3
 */
export function checkFunction(op: string, argument: string, value: unknown): void {
  if (typeof value !== "function") refuse(op, argument, "a function", value);
}

/**
 * Throws unless the argument is a whole number of `least` or more: a `RangeError` for any other
 * number, and a `TypeError` for anything else.
 *
 * @example
 * checkWholeNumber("chunk", "size", 0, 1);
 * // throws RangeError: chunk: size must be a whole number of 1 or more, got 0
 */
export function checkWholeNumber(op: string, argument: string, value: unknown, least = 0): void {
  if (Number.isInteger(value) && (value as number) >= least) return;
  const Kind = typeof value === "number" ? RangeError : TypeError;
  refuse(op, argument, `a whole number of ${least} or more`, value, Kind);
}
