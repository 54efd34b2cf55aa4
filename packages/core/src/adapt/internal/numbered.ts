import { checkFunction, refuse } from "../../extend/checks.ts";
import { checkRecord } from "../../internal/check-record.ts";
import type { Callable } from "../../internal/types.ts";

export type Numbered = Readonly<Record<number, Callable>>;

/** Checks a record of functions under whole numbers, and gives a copy that nobody can change. */
export function numbered(op: string, argument: string, functions: Numbered): Numbered {
  checkRecord(op, argument, functions);
  const copy = { ...functions };
  for (const [key, fn] of Object.entries(copy)) {
    if (!/^(0|[1-9]\d*)$/.test(key)) {
      refuse(op, `each key of ${argument}`, "a whole number of 0 or more", key);
    }
    checkFunction(op, `${argument}[${key}]`, fn);
  }
  return Object.freeze(copy);
}
