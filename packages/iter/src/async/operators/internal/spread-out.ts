import type { Stage } from "../../../engine/stage.ts";
import { type Machine, Verdict } from "../../../machine.ts";
import { checkInput } from "../../inputs/check.ts";

/** Unlike its sync twin, it lets through inner inputs that only the async engine can read. */
export class SpreadOut implements Machine {
  constructor(private readonly op: string) {}

  accept(_item: unknown, inner: unknown): Verdict {
    checkInput(this.op, "each thing to flatten", inner);
    return Verdict.Pass;
  }

  outputs(_item: unknown, inner: unknown): Iterable<unknown> {
    // The interface is the sync engine's, which never meets this machine.
    return inner as Iterable<unknown>;
  }
}

export function spreadOut(op: string, callback?: (item: never) => unknown): Stage {
  return { op, kind: SpreadOut, callback, setting: op } as Stage;
}
