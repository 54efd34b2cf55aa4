import { isLongText, LongTexts } from "@millrace/internal/keys";
import { type Machine, Verdict } from "../../machine.ts";

/** Passes on the first item with each key. */
export class FirstSeen implements Machine {
  private readonly seen = new Set<unknown>();
  private longTexts: LongTexts | undefined;

  accept(_item: unknown, key: unknown): Verdict {
    const { size } = this.seen;
    this.seen.add(isLongText(key) ? this.standInFor(key) : key);
    return this.seen.size > size ? Verdict.Pass : Verdict.Skip;
  }

  private standInFor(text: string): object {
    this.longTexts ??= new LongTexts();
    return this.longTexts.add(text);
  }
}
