import { type Machine, SKIP, type Verdict } from "../engine/machine.ts";
import { checkNoArgument, terminal } from "../engine/step.ts";

class ToArray implements Machine {
  private readonly items: unknown[] = [];

  accept(item: unknown): Verdict {
    this.items.push(item);
    return SKIP;
  }

  result(): unknown[] {
    return this.items;
  }
}

/**
 * Collects the items in a new array.
 *
 * @example
 * pipe(new Set([1, 2]), toArray()); // => [1, 2]
 */
export function toArray(_?: never): <T>(items: Iterable<T>) => T[] {
  checkNoArgument("toArray", _);
  return terminal("toArray", [], ToArray);
}
