import { checkFunction, refuse } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import type { Callable } from "../internal/values.ts";
import { evaluate } from "./internal/evaluate.ts";
import { toMermaid } from "./internal/mermaid.ts";
import { Run } from "./internal/run.ts";
import { Steps } from "./internal/steps.ts";
import type { Graph } from "./types.ts";

/**
 * Names the steps of a computation, so that each runs once, and again only if what it read changes.
 *
 * A node computes when it is first read. It may be async, and reads after an `await` count. After
 * a throw or a rejection, the next read tries again. A node that needs its own value throws an
 * error that names the cycle. One read can nest 1,000 nodes that have yet to compute, and throws a
 * `RangeError` beyond that: read a longer chain from its start.
 *
 * @example
 * const order = graph<{ price: number; count: number }>()
 *   .node("net", ({ price, count }) => price * count)
 *   .node("gross", ({ net }) => net * 1.25);
 * const run = order.run({ price: 4, count: 2 });
 * run.gross; // => 10
 * order.update(run, { count: 3 }).gross; // => 15
 */
export function graph<Inputs extends object = Record<never, never>>(): Graph<Inputs> {
  warnOfOptions("graph", arguments[0]);
  // Names and values are only known to the types: at run time every graph is the same.
  return build(new Steps()) as Graph<Inputs>;
}

function build(steps: Steps): Record<keyof Graph<object>, unknown> {
  const runs = new WeakMap<object, Run>();

  /** The object that users hold: the inputs as values, and a getter for each node. */
  function expose(run: Run): object {
    const values = Object.fromEntries(run.inputs);
    for (const step of steps.list()) {
      const get = (): unknown => evaluate(run, step);
      Object.defineProperty(values, step.name, { enumerable: true, get });
    }
    runs.set(values, run);
    return Object.freeze(values);
  }

  function find(op: string, values: object): Run {
    return runs.get(values) ?? refuse(op, "run", "a run of this graph", values);
  }

  return {
    node(name: string, fn: Callable): unknown {
      warnOfOptions("graph.node", arguments[2]);
      checkName(steps, name);
      checkFunction("graph.node", "fn", fn);
      return build(steps.with(name, fn));
    },
    run(inputs: unknown = {}): object {
      warnOfOptions("graph.run", arguments[1]);
      return expose(new Run(steps, new Map(readInputs("graph.run", "inputs", steps, inputs))));
    },
    update(run: object, changes: unknown): object {
      warnOfOptions("graph.update", arguments[2]);
      const earlier = find("graph.update", run);
      return expose(earlier.with(readInputs("graph.update", "changes", steps, changes)));
    },
    toMermaid(run: object): string {
      warnOfOptions("graph.toMermaid", arguments[1]);
      return toMermaid(find("graph.toMermaid", run));
    },
  };
}

function checkName(steps: Steps, name: unknown): void {
  if (typeof name !== "string") refuse("graph.node", "name", "a string", name);
  if (name === "then") refuse("graph.node", "name", "one that `await` does not look for", name);
  if (steps.find(name)) refuse("graph.node", "name", "one that no other node has", name);
}

function readInputs(
  op: string,
  argument: string,
  steps: Steps,
  inputs: unknown,
): [string, unknown][] {
  if (typeof inputs !== "object" || inputs === null || Array.isArray(inputs)) {
    refuse(op, argument, "an object", inputs);
  }
  const entries = Object.entries(inputs);
  for (const [name] of entries) {
    if (steps.find(name)) refuse(op, "an input's name", "one that no node has", name);
  }
  return entries;
}
