import { type Machine, Verdict } from "../../machine.ts";

export class Nth implements Machine {
  private item: unknown = undefined;

  constructor(private left: number) {}

  accept(item: unknown): Verdict {
    if (this.left-- > 0) return Verdict.Skip;
    this.item = item;
    return Verdict.Stop;
  }

  result(): unknown {
    return this.item;
  }
}
