import { refuse } from "@millrace/core/extend";
import {
  checkAlike,
  checkKey,
  isPresent,
  type Present,
  type SortKey,
} from "../../internal/order.ts";
import { type Machine, Verdict } from "../../machine.ts";

/** Which end of the order a terminal looks for. */
interface Goal {
  readonly op: string;
  readonly wants: "least" | "most";
}

/** Follows the best key so far. */
class Contest {
  private best: Present | undefined = undefined;

  constructor(protected readonly goal: Goal) {}

  /** Positive if the key is the new best, zero if it ties, and negative if it loses or is missing. */
  protected enter(key: SortKey): number {
    const { best, goal } = this;
    // Most keys are numbers, which need no checks. V8 then has less to inline into the loop.
    if (typeof key !== "number" || (best !== undefined && typeof best !== "number")) {
      return this.enterChecked(key);
    }
    if (Number.isNaN(key)) return -1;
    if (best !== undefined && (goal.wants === "least" ? key >= best : key <= best)) {
      return key === best ? 0 : -1;
    }
    this.best = key;
    return 1;
  }

  private enterChecked(key: SortKey): number {
    const { best, goal } = this;
    checkKey(goal.op, key);
    if (!isPresent(key)) return -1;
    if (best !== undefined) {
      checkAlike(goal.op, key, best);
      if (!(key < best || key > best)) return 0;
      if (key < best !== (goal.wants === "least")) return -1;
    }
    this.best = key;
    return 1;
  }
}

/** The first item with the best key. */
export class Winner extends Contest implements Machine<unknown, SortKey> {
  protected item: unknown = undefined;

  accept(item: unknown, key: SortKey): Verdict {
    if (this.enter(key) > 0) this.item = item;
    return Verdict.Skip;
  }

  result(): unknown {
    return this.item;
  }
}

/** The best item, unless one is `NaN` or an invalid date: then there is no telling which is best. */
export class Extreme extends Winner {
  private isSpoilt = false;

  override accept(item: SortKey): Verdict {
    if (item === undefined || item === null)
      refuse(this.goal.op, "each item", "a value; see compact()", item);
    if (this.isSpoilt) return Verdict.Skip;
    const wins = this.enter(item) > 0;
    if (!wins && !isPresent(item)) this.isSpoilt = true;
    if (wins || this.isSpoilt) this.item = item;
    return Verdict.Skip;
  }
}

/** Every item with the best key. */
export class Winners extends Contest implements Machine<unknown, SortKey> {
  private items: unknown[] = [];

  accept(item: unknown, key: SortKey): Verdict {
    const outcome = this.enter(key);
    if (outcome > 0) this.items = [item];
    else if (outcome === 0) this.items.push(item);
    return Verdict.Skip;
  }

  result(): unknown[] {
    return this.items;
  }
}
