import { follow } from "./follow.ts";
import { replayable } from "./replay/replayable.ts";
import { enter, leave } from "./running.ts";
import type { AnyFunction } from "./values.ts";

/** Room for one result. It stays empty after a throw, and is emptied if the result fails later. */
export class Cell {
  filled = false;
  result: unknown = undefined;

  constructor(
    private readonly op: string,
    private readonly label?: string,
    /** Called when the result is there for good, so that what made it can be released. */
    private readonly onKept?: () => void,
  ) {}

  /** Makes the call and keeps its result, but none of what it was given. */
  fill(fn: AnyFunction, receiver: unknown, args: readonly unknown[]): unknown {
    const depth = enter(this.op, { owner: this, keys: [], fn, args, label: this.label });
    try {
      this.result = replayable(fn, Reflect.apply(fn, receiver, args));
    } finally {
      leave(depth);
    }
    this.filled = true;
    follow(this.result, { onDone: this.onKept, onFailed: () => this.empty() });
    return this.result;
  }

  private empty(): void {
    this.filled = false;
    this.result = undefined;
  }
}
