import { explainOverflow, frames, open, positionOf } from "./guards.ts";
import { Reader } from "./reader.ts";
import { revisit } from "./revisit.ts";
import type { Step, Steps } from "./steps.ts";
import { type Key, NAMES, type Trace } from "./trace.ts";

/** The state behind one run: its inputs, and how far each node has come. */
export class Run {
  /** By node: its latest computation in this run. */
  readonly traces: (Trace | undefined)[];
  /** By node: where it last stood in `frames`. */
  readonly positions: number[];
  /** Whether a node has read itself or a later one. Until then, none can wait for itself. */
  readsAhead = false;

  /** `earlier` has, by node, a computation from another run that may still hold in this one. */
  constructor(
    readonly steps: Steps,
    readonly inputs: ReadonlyMap<string, unknown>,
    readonly earlier: (Trace | undefined)[] = [],
  ) {
    this.traces = new Array(steps.size).fill(undefined);
    this.positions = new Array(steps.size).fill(0);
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

  /** The computation from another run to check, for a node that this one has not begun. */
  candidate(step: Step): Trace | undefined {
    const begun = this.traces[step.index] || positionOf(this, step) !== undefined;
    return begun ? undefined : this.earlier[step.index];
  }

  keep({ index }: Step, trace: Trace): void {
    this.traces[index] = trace;
    this.earlier[index] = undefined;
  }

  /** The value of a node. Passing a reader skips the check of an earlier computation. */
  value(step: Step, given?: Reader, fn = step.fn): unknown {
    const known = this.traces[step.index];
    if (known?.usable) return known.value;
    const candidate = given ? undefined : this.candidate(step);
    if (candidate) return revisit(this, step, candidate);

    // This is not a method of its own, because each frame here is paid for by every nested node.
    const reader = given ?? new Reader(this, step);
    const { trace } = reader;
    const position = open(this, step, "compute");
    try {
      this.keep(step, trace);
      trace.finish(fn(reader.view()));
      return trace.value;
    } catch (error) {
      trace.state = "failed";
      throw explainOverflow(error, position);
    } finally {
      frames.length = position;
    }
  }
}
