import { findIn, readPlan, type WrittenPlan, writePlan } from "@millrace/task/extend";
import { type CallResults, callResultsOf } from "../results/results-of.ts";
import type { Store } from "../store/store.ts";

/** A function as it stood at one moment: its results, and a way to compute more of them. */
export interface Snapshot {
  readonly results: CallResults;
  run(args: unknown[]): unknown;
}

/** Gives a function that takes a snapshot of `fn`, whose bound data the caller may change. */
export function snapshots(
  fn: (...args: never[]) => unknown,
  store: Store,
  ttl: number,
): () => Snapshot {
  const take = ({ text, tasks, isFixed }: WrittenPlan): Snapshot => ({
    results: callResultsOf("persist", fn, store, ttl),
    run(args: unknown[]): unknown {
      // Rebuilt for each run, so that a task which changes its bound data changes only a copy.
      const own = isFixed ? fn : readPlan("persist", text, findIn("persist", tasks));
      return Reflect.apply(own, undefined, args);
    },
  });

  let plan = writePlan("persist", fn);
  let latest = take(plan);
  return () => {
    if (plan.isFixed) return latest;
    const current = writePlan("persist", fn);
    if (current.text !== plan.text) {
      latest = take(current);
      plan = current;
    }
    return latest;
  };
}
