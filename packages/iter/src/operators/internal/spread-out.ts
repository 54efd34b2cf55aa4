import { checkIterable } from "../../engine/input.ts";
import { type Machine, Verdict } from "../../machine.ts";

/** Passes on the items of each answer. */
export class SpreadOut implements Machine {
  constructor(private readonly op: string) {}

  accept(_item: unknown, inner: unknown): Verdict {
    checkIterable(this.op, "each thing to flatten", inner);
    return Verdict.Pass;
  }

  outputs(_item: unknown, inner: unknown): Iterable<unknown> {
    return inner as Iterable<unknown>;
  }
}
