import type { Callable } from "../../internal/types.ts";
import { RECIPE, type Recorded, recordOf, withRecipe } from "../../recipe/record.ts";

/** How one kind of flow is put together. */
export interface FlowKind {
  /** The builders whose steps are flattened into this kind of flow when they are nested in it. */
  readonly absorbs: readonly string[];
  /** Makes a new function from flat steps, given in the order in which they run. */
  readonly join: (steps: readonly Callable[]) => Callable;
}

/** The most steps that a flow flattens as it is built. */
const EAGER_STEPS = 64;

/** Turns steps as `op` lists them into the order in which they run, and back again. */
export function reorder<T>(op: string, steps: readonly T[]): readonly T[] {
  return op === "compose" ? steps.toReversed() : steps;
}

/** The innermost steps in the order in which they run. It uses no recursion. */
function flatten(op: string, given: readonly Callable[], kind: FlowKind): Callable[] {
  const flat: Callable[] = [];
  const pending = reorder(op, given).toReversed();
  for (let step = pending.pop(); step; step = pending.pop()) {
    const record = recordOf(step);
    if (record && kind.absorbs.includes(record.op)) {
      const nested = reorder(record.op, record.unflattened ?? record.args) as Callable[];
      for (const inner of nested.toReversed()) pending.push(inner);
    } else {
      flat.push(step);
    }
  }
  return flat;
}

/**
 * Builds a flow with its nested flows flattened, and gives it its recipe.
 *
 * A long one puts that off until it is called or read. Otherwise growing a flow one step at a time
 * would copy all the earlier steps each time, and take quadratic time.
 */
export function flattened(op: string, given: readonly Callable[], kind: FlowKind): Callable {
  if (!given.some((step) => recordOf(step)?.unflattened)) {
    const steps = flatten(op, given, kind);
    if (steps.length <= EAGER_STEPS) return withRecipe(kind.join(steps), op, reorder(op, steps));
  }
  let run: Callable | undefined;
  const owner: Callable = function (...args) {
    run ??= kind.join(flatten(op, given, kind));
    return run.apply(this, args);
  };
  (owner as Recorded)[RECIPE] = {
    owner,
    op,
    merge: undefined,
    unflattened: given,
    get args() {
      return reorder(op, flatten(op, given, kind));
    },
  };
  return owner;
}
