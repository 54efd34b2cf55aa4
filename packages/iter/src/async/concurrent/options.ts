import { checkWholeNumber, refuse } from "@millrace/core/extend";

/** Checks a record of options and copies it, so that later changes reach neither step nor recipe. */
export function copyOptions<T extends object>(op: string, options: T, names: (keyof T)[]): T {
  if (typeof options !== "object" || !options) refuse(op, "options", "an object", options);
  for (const name of Object.keys(options)) {
    if (!names.includes(name as keyof T)) {
      refuse(op, "each option", `one of ${names.join(", ")}`, name);
    }
  }
  const given = names.filter((name) => options[name] !== undefined);
  return Object.freeze(Object.fromEntries(given.map((name) => [name, options[name]]))) as T;
}

export function checkLimit(op: string, argument: string, value: number): void {
  if (value !== Number.POSITIVE_INFINITY) checkWholeNumber(op, argument, value, 1);
}
