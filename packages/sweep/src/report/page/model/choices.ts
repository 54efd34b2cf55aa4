import type { Axis } from "./axis.ts";
import type { Field, Goal } from "./field.ts";

/** What the reader has chosen. */
export interface Chosen {
  readonly field: Field;
  readonly goal: Goal;
  /** The selected cell. Every plot is a slice through it. */
  readonly cell: number;
  /** The axes of the heat map, as far as there are any. */
  readonly x: Axis | undefined;
  readonly y: Axis | undefined;
  readonly colours: "by value" | "by rank";
}

export class Choices {
  private readonly watchers: { keys: readonly (keyof Chosen)[]; show(now: Chosen): void }[] = [];

  constructor(public now: Chosen) {}

  /** Calls `show` at once, and again whenever one of these choices changes. */
  watch(keys: readonly (keyof Chosen)[], show: (now: Chosen) => void): void {
    this.watchers.push({ keys, show });
    show(this.now);
  }

  set(change: Partial<Chosen>): void {
    const before = this.now;
    this.now = { ...before, ...change };
    for (const { keys, show } of this.watchers) {
      if (keys.some((key) => before[key] !== this.now[key])) show(this.now);
    }
  }

  /** Changes what counts as best, and selects the cell that now is. */
  aim(field: Field, goal: Goal): void {
    this.set({ field, goal, cell: field.best(goal, 1)[0] ?? this.now.cell });
  }
}
