import { type Machine, Verdict } from "../../machine.ts";

/** Stops on an item of its own, so that the source is closed without being read. */
export class TakeNone implements Machine {
  before(): unknown[] {
    return [undefined];
  }

  accept(): Verdict {
    return Verdict.Stop;
  }
}
