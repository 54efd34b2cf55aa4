import { refuse } from "../extend/checks.ts";

/** Throws unless the argument is an object other than an array. */
export function checkRecord(op: string, argument: string, value: unknown): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    refuse(op, argument, "a record", value);
  }
}
