import { refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { findIn, tasksIn } from "./find-in.ts";
import { readPlan } from "./read-plan.ts";
import { writePlan } from "./write-plan.ts";

const FORMAT = 1;

/** A function as plain data, which survives JSON. It names its tasks, and holds none of their code. */
export interface Plan {
  /** The version of the format. `fromPlan` refuses one that it does not know. */
  readonly format: number;
  /** The encoded function. */
  readonly fn: unknown;
}

/**
 * Turns a task, or a tree of core's and iter's recipes whose leaves are tasks, into plain data.
 *
 * Any other function, a `late` argument, or a bound value that `encodeValue` would refuse throws a
 * `TypeError` that gives its path.
 *
 * @example
 * const square = task("square", (x: number) => x * x);
 * const plan = toPlan(flow(map(square), sum()));
 * fromPlan(plan, [square])([1, 2, 3]); // => 14
 */
export function toPlan(fn: (...args: never[]) => unknown): Plan {
  warnOfOptions("toPlan", arguments[1]);
  return { format: FORMAT, fn: JSON.parse(writePlan("toPlan", fn).text) };
}

/**
 * Rebuilds a function from its plan, with `tasks` from a module, a record or a list.
 *
 * It throws if a task is missing, or has another identity than the plan's.
 *
 * @example
 * const add = task("add", (a: number, b: number) => a + b);
 * fromPlan(toPlan(partial(add, 1)), { add })(2); // => 3
 */
export function fromPlan(plan: Plan, tasks: object): (...args: unknown[]) => unknown {
  warnOfOptions("fromPlan", arguments[2]);
  if (typeof plan?.format !== "number" || plan.fn === undefined) {
    refuse("fromPlan", "plan", "what toPlan returned", plan);
  }
  if (plan.format !== FORMAT) {
    throw new RangeError(
      `fromPlan: the plan has format ${plan.format}, and this release reads ${FORMAT}; upgrade Millrace`,
    );
  }
  return readPlan(
    "fromPlan",
    JSON.stringify(plan.fn),
    findIn("fromPlan", tasksIn("fromPlan", tasks)),
  );
}
