import { cycleError, nesting } from "./guards.ts";
import { Reader } from "./reader.ts";
import { revisit } from "./revisit.ts";
import type { Step, Steps } from "./steps.ts";
import { type Key, NAMES, type Trace } from "./trace.ts";

/** The state behind one run: its inputs, and how far each node has come. */
export class Run {
  /** By node: its latest computation in this run. */
  readonly traces: (Trace | undefined)[];
  /** Whether a node has read itself or a later one. Until then, none can wait for itself. */
  readsAhead = false;

  /** `earlier` has, by node, a computation from another run that may still hold in this one. */
  constructor(
    readonly steps: Steps,
    readonly inputs: ReadonlyMap<string, unknown>,
    readonly earlier: (Trace | undefined)[] = [],
  ) {
    this.traces = Array.from({ length: steps.size });
  }

  with(changes: readonly [string, unknown][]): Run {
    const earlier = this.traces.map((trace, index) =>
      trace?.usable ? trace : this.earlier[index],
    );
    return new Run(this.steps, new Map([...this.inputs, ...changes]), earlier);
  }

  stepOf(key: Key): Step | undefined {
    return key === NAMES ? undefined : this.steps.find(key);
  }

  /** Inputs are never removed, so their number tells whether the names have changed. */
  input(key: Key): unknown {
    return key === NAMES ? this.inputs.size : this.inputs.get(key);
  }

  /** The computation from another run to check, for a node that has none in this one. */
  candidate({ index }: Step): Trace | undefined {
    return this.traces[index] ? undefined : this.earlier[index];
  }

  keep({ index }: Step, trace: Trace): void {
    this.traces[index] = trace;
    this.earlier[index] = undefined;
  }

  /** The value of a node. With `given`, it is computed through that reader, by `fn` if given. */
  value(step: Step, given?: Reader, fn = step.fn): unknown {
    const known = this.traces[step.index];
    if (known?.usable) return known.value;
    if (known?.state === "running") throw cycleError(nesting.since(known));
    const candidate = given ? undefined : this.candidate(step);
    if (candidate) return revisit(this, step, candidate);

    // This is not a method of its own, because each frame here is paid for by every nested node.
    const reader = given ?? new Reader(this, step);
    const { trace } = reader;
    const depth = nesting.enter(reader);
    try {
      this.keep(step, trace);
      trace.finish(fn(reader.view()));
      return trace.value;
    } catch (error) {
      trace.state = "failed";
      throw nesting.explain(error, depth);
    } finally {
      // No call here: it could fail for want of stack.
      nesting.readers.length = depth;
    }
  }
}
