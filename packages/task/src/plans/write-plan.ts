import { _, explain, recipe } from "@millrace/core";
import { checkFunction } from "@millrace/core/extend";
import { Roster } from "../identity/roster.ts";
import { type TaskInfo, taskInfo } from "../identity/task-info.ts";
import { type Packed, PackedOutput } from "../values/internal/attachments.ts";
import { Encoder } from "../values/internal/encoder.ts";
import { type Output, TextOutput } from "../values/internal/output.ts";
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

/** A `WrittenPlan` whose text has the given form. */
type PlanAs<Text> = Omit<WrittenPlan, "text"> & { readonly text: Text };

/** Marks the `identity` of any copy of core. */
const IDENTITY: symbol = Symbol.for("millrace.identity");

/** Writes functions too, as long as they are tasks or recipes over tasks. */
class PlanEncoder<Result> extends Encoder<Result> {
  readonly tasks = new Set<TaskInfo>();

  constructor(
    private readonly root: unknown,
    output: Output<Result>,
    sortsKeys: boolean,
  ) {
    super(output, sortsKeys);
  }

  protected override other(value: object | symbol): void {
    if (value === _) this.tag("Hole");
    else if (typeof value !== "function") super.other(value);
    else if (Object.hasOwn(value, IDENTITY)) this.call("identity", []);
    else this.function(value as () => unknown);
  }

  private function(fn: () => unknown): void {
    const info = taskInfo(fn);
    if (info) {
      this.tasks.add(info);
      this.tag("Task", info.name, info.identity);
      return;
    }
    const { op = "", args = [] } = recipe(fn) ?? {};
    if (!BUILDERS.has(op)) throw new Refusal(whyNoPlan(fn, op, fn === this.root));
    this.call(op, args);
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
  return encodePlan(op, fn, new TextOutput(), sortsKeys);
}

/**
 * `writePlan` for a plan that stays in this process: its bound values are packed, as by `packFor`.
 *
 * @example
 * packPlan("send", sum()).text; // => '{"$":["Call","sum",[]]}'
 */
export function packPlan(op: string, fn: unknown): PlanAs<Packed> {
  return encodePlan(op, fn, new PackedOutput(), false);
}

export function encodePlan<Result>(
  op: string,
  fn: unknown,
  output: Output<Result>,
  sortsKeys: boolean,
): PlanAs<Result> {
  checkFunction(op, "fn", fn);
  const encoder = new PlanEncoder(fn, output, sortsKeys);
  try {
    const text = encoder.encode(fn);
    const roster = new Roster();
    for (const info of encoder.tasks) roster.enrol(op, info);
    return { text, tasks: [...encoder.tasks], isFixed: encoder.isFixed };
  } catch (error) {
    throw worded(op, "fn", error);
  }
}
