import { refuse } from "@millrace/core/extend";
import { step } from "../engine/step.ts";
import { append } from "../internal/append.ts";
import { type Machine, Verdict } from "../machine.ts";

class Join implements Machine {
  private readonly items: unknown[] = [];

  constructor(private readonly separator: string | undefined) {}

  accept(item: unknown): Verdict {
    append(this.items, item);
    return Verdict.Skip;
  }

  result(): string {
    return this.items.join(this.separator);
  }
}

/**
 * Joins the items into text as an array's `join` does, with a comma unless told otherwise.
 *
 * @example
 * pipe(range(3), join(" < ")); // => "0 < 1 < 2"
 */
export function join(separator?: string): (items: Iterable<unknown>) => string {
  if (separator === undefined) return step("join", [], Join);
  if (typeof separator !== "string") refuse("join", "separator", "text", separator);
  return step("join", [separator], Join, undefined, separator);
}
