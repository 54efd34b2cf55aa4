import type { Step, Steps } from "./steps.ts";
import { type Key, NAMES, type Trace } from "./trace.ts";

/** The state of one run: its inputs and traces. Each array is indexed by `Step.index`. */
export class Run {
  /** Each node's latest computation in this run. */
  readonly traces: (Trace | undefined)[];
  /** Where each node last stood on the evaluator's stack, which saves searching it. */
  readonly stackPositions: number[];
  /** Whether a node has read itself or a later one. Until then, there can be no cycle. */
  hasForwardRead = false;

  constructor(
    readonly steps: Steps,
    readonly inputs: ReadonlyMap<string, unknown>,
    /** Traces from earlier runs, for the nodes that have none in this one yet. */
    readonly unverified: (Trace | undefined)[] = [],
  ) {
    this.traces = new Array(steps.size).fill(undefined);
    this.stackPositions = new Array(steps.size).fill(0);
  }

  with(changes: readonly [string, unknown][]): Run {
    const latest = this.traces.map((trace, at) => (trace?.usable ? trace : this.unverified[at]));
    return new Run(this.steps, new Map([...this.inputs, ...changes]), latest);
  }

  stepOf(key: Key): Step | undefined {
    return key === NAMES ? undefined : this.steps.find(key);
  }

  /** Inputs are never removed, so their number tells whether the names have changed. */
  input(key: Key): unknown {
    return key === NAMES ? this.inputs.size : this.inputs.get(key);
  }

  keep({ index }: Step, trace: Trace): void {
    this.traces[index] = trace;
    this.unverified[index] = undefined;
  }

  /** The shortest path from one node to another on which each is pending and has read the next. */
  waitingPath(from: Step, to: Step): Step[] | undefined {
    const readBy = new Map<Step, Step | undefined>([[from, undefined]]);
    for (const step of readBy.keys()) {
      if (step === to) {
        const path: Step[] = [];
        for (let at: Step | undefined = to; at; at = readBy.get(at)) path.push(at);
        return path.reverse();
      }
      const trace = this.traces[step.index];
      for (const { key } of trace?.state === "pending" ? trace.reads : []) {
        const next = this.stepOf(key);
        if (next && !readBy.has(next)) readBy.set(next, step);
      }
    }
    return undefined;
  }
}
