import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { type Stage, stage } from "../engine/stage.ts";
import { step } from "../engine/step.ts";
import { append } from "../internal/append.ts";
import { type Machine, Verdict } from "../machine.ts";

class Join implements Machine {
  private readonly texts: string[] = [];

  constructor(private readonly separator: string | undefined) {}

  accept(item: unknown): Verdict {
    // An item is converted as it comes, since the source may change it to make the next.
    append(this.texts, `${item ?? ""}`);
    return Verdict.Skip;
  }

  result(): string {
    return this.texts.join(this.separator);
  }
}

/**
 * Joins the items into text as an array's `join` does, with a comma unless told otherwise.
 *
 * @example
 * pipe(range(3), join(" < ")); // => "0 < 1 < 2"
 */
export function join(separator?: string): (items: Iterable<unknown>) => string {
  warnOfOptions("join", arguments[1]);
  return step(joinStage(separator), separator === undefined ? [] : [separator]);
}

/**
 * The stage of `join`, once its argument has been checked.
 *
 * @example
 * interpret([3, 1, 2], [joinStage("-")]); // => "3-1-2"
 */
export function joinStage(separator?: string): Stage {
  if (separator !== undefined && typeof separator !== "string") {
    refuse("join", "separator", "text", separator);
  }
  return stage("join", Join, undefined, separator);
}
