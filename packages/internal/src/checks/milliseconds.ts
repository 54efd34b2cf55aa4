import { refuse } from "@millrace/core/extend";

/** Throws unless the argument is a number above 0. `Infinity` is accepted. */
export function checkMilliseconds(op: string, argument: string, value: unknown): void {
  if (typeof value === "number" && value > 0) return;
  const Kind = typeof value === "number" ? RangeError : TypeError;
  refuse(op, argument, "a number of milliseconds above 0", value, Kind);
}
