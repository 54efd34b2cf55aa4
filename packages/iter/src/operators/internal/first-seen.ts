import { type Machine, Verdict } from "../../machine.ts";

/** Passes on the first item with each key. */
export class FirstSeen implements Machine {
  private readonly seen = new Set<unknown>();

  accept(_item: unknown, key: unknown): Verdict {
    const { size } = this.seen;
    return this.seen.add(key).size > size ? Verdict.Pass : Verdict.Skip;
  }
}
