import { isThenable } from "@millrace/core/extend";
import { enter, leave } from "./running.ts";
import { type AnyFunction, watch } from "./values.ts";

/** Room for one result. It stays empty after a throw, and is emptied if its promise rejects. */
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
      this.result = Reflect.apply(fn, receiver, args);
    } finally {
      leave(depth);
    }
    this.filled = true;
    if (isThenable(this.result)) watch(this.result, this.onKept, () => this.empty());
    else this.onKept?.();
    return this.result;
  }

  private empty(): void {
    this.filled = false;
    this.result = undefined;
  }
}
