// How a graph is evaluated. Runs and traces only hold state: this file decides what computes.
//
// 1. A node's function reads through a proxy, which records each key and value in a trace.
// 2. A run keeps each node's trace, so a node computes once. A trace that failed is not reused.
// 3. `update` computes nothing. It hands the traces to the new run as unverified.
// 4. To verify a trace, repeat its reads in order, verifying each node that it read in turn.
// 5. If every value is the same, keep the trace. At the first that differs, compute the node.
//    Later reads are not repeated, so nothing computes that a fresh run would skip.
// 6. A new promise may resolve to the old value, and a pending trace may read more. An async node
//    then gives a promise at once, finishes verifying inside it, and computes only if it must.
// 7. To read a node that is on the stack, or that is waiting for the reader, is a cycle.

import { isThenable } from "@millrace/core/extend";
import { replayable } from "../../internal/replay/replayable.ts";
import { cycleError, depthError, explainOverflow } from "./errors.ts";
import type { Run } from "./run.ts";
import type { Step } from "./steps.ts";
import { allResolveAlike, hasResolved, type Key, NAMES, Trace } from "./trace.ts";
import { View } from "./view.ts";

type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** A read that no longer gives what a trace recorded, and what it gives now. */
type Change = [Key, Outcome];

/** How many node functions may be running inside one another. */
const MAX_DEPTH = 1000;

/**
 * The nodes being computed or verified, outermost first, each with the number of node functions
 * that are running by then. It serves all graphs, because they share the call stack. It is unwound
 * by setting `length`, which unlike a call cannot fail after a stack overflow.
 */
const stack: { readonly run: Run; readonly step: Step; readonly depth: number }[] = [];

/** The value of a node in a run. Throws what the node throws. */
export function evaluate(run: Run, step: Step): unknown {
  return unwrap(outcomeOf(run, step));
}

function outcomeOf(run: Run, step: Step): Outcome {
  return reuse(run, step) ?? compute(new Computation(run, step));
}

function unwrap(outcome: Outcome): unknown {
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}

/** Uses this run's trace, or verifies an earlier run's. Gives `undefined` if there is neither. */
function reuse(run: Run, step: Step): Outcome | undefined {
  const trace = run.traces[step.index];
  if (trace?.usable) return trace;
  const earlier = traceToVerify(run, step);
  return earlier && verify(run, step, earlier);
}

/** Calls a node's function, or `fn` in its place, and records the result in the run. */
function compute(computation: Computation, fn = computation.step.fn): Outcome {
  const { run, step, trace } = computation;
  const base = stack.length;
  try {
    enter(run, step, "compute");
    run.keep(step, trace);
    trace.finish(replayable(step.fn, fn(new Proxy({}, computation))));
    return trace;
  } catch (error) {
    trace.state = "failed";
    return { error: explainOverflow(error, step, stack[base]?.depth ?? 0) };
  } finally {
    stack.length = base;
  }
}

/** One call of a node's function. Each has its own proxy, so a read after an `await` counts too. */
class Computation extends View {
  readonly trace = new Trace();
  /** Outcomes that verifying has fetched. Without them, a node that failed would run twice. */
  prefetched: Map<Key, Outcome> | undefined;

  get(_target: unknown, name: string | symbol): unknown {
    if (typeof name === "symbol" && name !== NAMES) return undefined;
    const key = name as Key; // Comparing does not narrow a symbol.
    const { run } = this;
    const source = run.stepOf(key);
    let outcome = this.prefetched?.get(key);
    this.prefetched?.delete(key);
    // `outcomeOf` is written out, because every nested node would pay for its stack frame.
    if (source) outcome ??= reuse(run, source) ?? compute(new Computation(run, source));
    else outcome ??= { value: run.input(key) };
    if (source && "value" in outcome) outcome = this.deadlockWith(source) ?? outcome;
    this.trace.record(key, "value" in outcome ? outcome.value : {});
    return unwrap(outcome);
  }

  /** Makes the next read of `key` give this outcome. */
  supply(key: Key, outcome: Outcome): void {
    this.prefetched ??= new Map();
    this.prefetched.set(key, outcome);
  }

  /** A failure if `source` is waiting for this node. After an `await`, the stack cannot show it. */
  private deadlockWith(source: Step): Outcome | undefined {
    const { run, step } = this;
    run.hasForwardRead ||= source.index >= step.index;
    if (!run.hasForwardRead || this.trace.state !== "pending") return undefined;
    const cycle = run.waitingPath(source, step);
    return cycle && { error: cycleError(cycle) };
  }
}

/** Verifies a trace from an earlier run. It loops, and does not recurse, so a chain can be long. */
function verify(run: Run, step: Step, earlier: Trace): Outcome {
  const base = stack.length;
  const readers: (typeof current)[] = [];
  let current = { step, earlier, matched: 0 };
  // What the read that `current` has reached gives in this run, once that is known.
  let outcome: Outcome | undefined;
  try {
    enter(run, step, "verify");
    while (true) {
      const read = current.earlier.reads[current.matched];
      if (read) {
        const source = run.stepOf(read.key);
        const unverified = source && !outcome && traceToVerify(run, source);
        if (source && unverified) {
          enter(run, source, "verify");
          readers.push(current);
          current = { step: source, earlier: unverified, matched: 0 };
          continue;
        }
        outcome ??= source ? outcomeOf(run, source) : { value: run.input(read.key) };
        if ("value" in outcome && Object.is(outcome.value, read.value)) {
          current.matched++;
          outcome = undefined;
          continue;
        }
      }
      stack.pop();
      const change: Change | undefined = read && outcome && [read.key, outcome];
      outcome = conclude(run, current.step, current.earlier, change);
      const reader = readers.pop();
      if (!reader) return outcome;
      current = reader;
    }
  } finally {
    stack.length = base;
  }
}

/** Keeps a trace or computes its node, given the first of its reads that has changed, if any. */
function conclude(run: Run, step: Step, earlier: Trace, change?: Change): Outcome {
  if (!change && earlier.state === "done") {
    run.keep(step, earlier);
    return earlier;
  }
  const computation = new Computation(run, step);
  if (change) computation.supply(...change);
  const mayStillHold = !change || isNodePromise(run, ...change);
  // Only a node that gives a promise anyway can wait to learn whether it has to compute.
  if (!mayStillHold || !earlier.usable || !isThenable(earlier.value)) return compute(computation);
  return compute(computation, async (view) => {
    await undefined; // Leaves the caller's stack, so that a chain of these does not nest.
    const { fn } = step;
    return (await verifyAsync(computation, earlier)) ? earlier.value : fn(view);
  });
}

/** Whether an async node's trace holds. While the trace is pending, this follows its new reads. */
async function verifyAsync(computation: Computation, earlier: Trace): Promise<boolean> {
  let matched = 0;
  while (earlier.usable) {
    const turn = earlier.reads[matched]?.turn;
    if (turn === undefined) {
      if (earlier.state === "done") return true;
      await earlier.progress();
      continue;
    }
    // The promises of one turn start together, as they did for the node itself.
    const changed: [before: unknown, now: unknown][] = [];
    for (let read = earlier.reads[matched]; read?.turn === turn; read = earlier.reads[++matched]) {
      const outcome = prefetch(computation, read.key);
      if ("error" in outcome) return false;
      if (Object.is(outcome.value, read.value)) continue;
      if (!isNodePromise(computation.run, read.key, outcome)) return false;
      // A node that finished without this promise's result has no reason to wait for it now.
      if (earlier.state === "done" && !hasResolved(read.value)) return false;
      changed.push([read.value, outcome.value]);
    }
    if (changed.length > 0 && !(await allResolveAlike(changed))) return false;
  }
  return false;
}

/** Reads on a node's behalf, and saves the outcome in case the node has to compute after all. */
function prefetch(computation: Computation, key: Key): Outcome {
  let outcome: Outcome;
  try {
    outcome = { value: computation.get(undefined, key) };
  } catch (error) {
    outcome = { error };
  }
  computation.supply(key, outcome);
  return outcome;
}

/** A node's promise is compared by what it resolves to. An input's is compared as an object. */
function isNodePromise(run: Run, key: Key, outcome: Outcome): boolean {
  return run.stepOf(key) !== undefined && "value" in outcome && isThenable(outcome.value);
}

function traceToVerify(run: Run, step: Step): Trace | undefined {
  return isOnStack(run, step) ? undefined : run.unverified[step.index];
}

function isOnStack(run: Run, step: Step): boolean {
  const frame = stack[run.stackPositions[step.index] ?? 0];
  return frame?.run === run && frame.step === step;
}

/** Puts a node on the stack. Throws if it is there already, or if the stack is too deep. */
function enter(run: Run, step: Step, work: "compute" | "verify"): void {
  if (isOnStack(run, step)) {
    throw cycleError(stack.slice(run.stackPositions[step.index]).map((frame) => frame.step));
  }
  const depth = (stack.at(-1)?.depth ?? 0) + (work === "compute" ? 1 : 0);
  if (depth > MAX_DEPTH) throw depthError(step, `the limit is ${MAX_DEPTH}`);
  run.stackPositions[step.index] = stack.push({ run, step, depth }) - 1;
}
