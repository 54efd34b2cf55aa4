import { _, explain, recipe } from "@millrace/core";
import { checkFunction } from "@millrace/core/extend";
import { Roster } from "../identity/roster.ts";
import { type TaskInfo, taskInfo } from "../identity/task-info.ts";
import { Encoder, tagged } from "../values/internal/encoder.ts";
import { Refusal, worded } from "../values/internal/refusal.ts";
import { BUILDERS } from "./builders.ts";

/** A function as text, with its bound values as they stood when this was made. */
export interface WrittenPlan {
  /** The JSON that `readPlan` takes. */
  readonly text: string;
  /** The tasks that the function is built from, each once, in the order in which they are met. */
  readonly tasks: readonly TaskInfo[];
  /** True if no bound value can change, so that this stays right for good. */
  readonly isFixed: boolean;
}

/** Marks the `identity` of any copy of core. */
const IDENTITY: symbol = Symbol.for("millrace.identity");

/** Writes functions too, as long as they are tasks or recipes over tasks. */
class PlanEncoder extends Encoder {
  readonly tasks = new Set<TaskInfo>();

  constructor(
    private readonly root: unknown,
    sortsKeys: boolean,
  ) {
    super(sortsKeys);
  }

  protected override other(value: object | symbol): string {
    if (value === _) return tagged("Hole");
    if (typeof value !== "function") return super.other(value);
    if (Object.hasOwn(value, IDENTITY)) return tagged("Call", '"identity"', "[]");

    const info = taskInfo(value);
    if (info) {
      this.tasks.add(info);
      return tagged("Task", this.value(info.name), this.value(info.identity));
    }
    const { op = "", args = [] } = recipe(value) ?? {};
    if (BUILDERS.has(op)) {
      return tagged(
        "Call",
        this.value(op),
        this.list(args, (i) => ` > ${op} argument ${i + 1}`),
      );
    }
    throw new Refusal(whyNoPlan(value as () => unknown, op, value === this.root));
  }
}

function whyNoPlan(fn: () => unknown, op: string, isRoot: boolean): string {
  const shown = explain(fn).slice(0, 80);
  if (op === "late")
    return `is ${shown}, which may change at any time; bind its value, or pass it as an argument`;
  // The name of a function that was passed directly adds nothing, and is often only its key.
  const what = op ? shown : isRoot ? "a plain function" : `the plain function ${shown}`;
  return `is ${what}, which cannot be stored or sent; name it with task("a name", fn)`;
}

/**
 * A function's plan as text, for `readPlan`. Errors name `op`.
 *
 * @example
 * writePlan("send", sum()).text; // => '{"$":["Call","sum",[]]}'
 */
export function writePlan(op: string, fn: unknown, sortsKeys = false): WrittenPlan {
  checkFunction(op, "fn", fn);
  const encoder = new PlanEncoder(fn, sortsKeys);
  try {
    const text = encoder.value(fn);
    const roster = new Roster();
    for (const info of encoder.tasks) roster.enrol(op, info);
    return { text, tasks: [...encoder.tasks], isFixed: encoder.isFixed };
  } catch (error) {
    throw worded(op, "fn", error);
  }
}
