import { checkWholeNumber } from "@millrace/core/extend";
import { checkOptionNames } from "@millrace/internal/checks";

/** Checks a record of options and copies it, so that later changes reach neither step nor recipe. */
export function copyOptions<T extends object>(
  op: string,
  options: T,
  names: (keyof T & string)[],
): T {
  // These steps were released accepting an array, which they read as a record.
  const record = Array.isArray(options) ? { ...options } : options;
  checkOptionNames(op, record, names, { record: "an object", option: "each option" });
  const given = names.filter((name) => options[name] !== undefined);
  return Object.freeze(Object.fromEntries(given.map((name) => [name, options[name]]))) as T;
}

export function checkLimit(op: string, argument: string, value: number): void {
  if (value !== Number.POSITIVE_INFINITY) checkWholeNumber(op, argument, value, 1);
}
