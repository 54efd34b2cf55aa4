import type { Reader } from "./reader.ts";
import type { Run } from "./run.ts";
import type { Step } from "./steps.ts";
import type { Trace } from "./trace.ts";

/** How many node functions may be running inside one another. */
const MAX_DEPTH = 1000;

/** A stack overflow under fewer nodes than this is put down to the node's own function. */
const DEEP = 100;

/** The nodes that are running, outermost first. All graphs share it, as they share the stack. */
export const nesting = {
  readers: [] as Reader[],

  enter(reader: Reader): number {
    if (this.readers.length >= MAX_DEPTH) throw depthError(reader, `the limit is ${MAX_DEPTH}`);
    return this.readers.push(reader) - 1;
  },

  since(trace: Trace): Step[] {
    const start = this.readers.findIndex((reader) => reader.trace === trace);
    return this.readers.slice(start).map((reader) => reader.step);
  },

  /** Nodes that each use much stack can exhaust it before the limit. */
  explain(error: unknown, depth: number): unknown {
    const reader = this.readers[depth];
    if (!reader || depth < DEEP || !isOverflow(error)) return error;
    return depthError(reader, `the stack ran out at ${depth}`, { cause: error });
  },
};

function isOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
}

function depthError({ step }: Reader, limit: string, options?: ErrorOptions): RangeError {
  const name = JSON.stringify(step.name);
  return new RangeError(
    `graph: too many nodes are computing inside one another (${limit}); read ${name} or an earlier node first`,
    options,
  );
}

export function cycleError(cycle: readonly Step[]): Error {
  const names = [...cycle, ...cycle.slice(0, 1)].map((step) => step.name);
  if (names.length > 9) names.splice(4, names.length - 8, `… ${names.length - 8} more`);
  return new Error(`graph: a node needs its own value, in the cycle ${names.join(" → ")}`);
}

/** Throws if `target` is pending and waits for `reader`: the stack cannot show such a cycle. */
export function checkWait(run: Run, reader: Step, target: Step): void {
  const readBy = new Map<Step, Step | undefined>([[target, undefined]]);
  for (const step of readBy.keys()) {
    const trace = run.traces[step.index];
    if (step === reader) {
      const cycle: Step[] = [];
      for (let at: Step | undefined = step; at; at = readBy.get(at)) cycle.push(at);
      throw cycleError(cycle.reverse());
    }
    if (trace?.state !== "pending") continue;
    for (const { key } of trace.reads) {
      const next = run.stepOf(key);
      if (next && !readBy.has(next)) readBy.set(next, step);
    }
  }
}
