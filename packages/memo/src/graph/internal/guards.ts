import type { Run } from "./run.ts";
import type { Step } from "./steps.ts";

/** How many node functions may be running inside one another. */
const MAX_DEPTH = 1000;

/** A stack overflow under fewer nodes than this is put down to the node's own function. */
const DEEP = 100;

/** A node that is being computed or checked, and how many node functions are running by then. */
interface Frame {
  readonly run: Run;
  readonly step: Step;
  readonly depth: number;
}

/**
 * The nodes in progress, outermost first. All graphs share it, as they share the stack. A node
 * leaves by setting `length`, because a call could fail for want of stack.
 */
export const frames: Frame[] = [];

/** Notes that a node is in progress and gives its position, or throws if it already is. */
export function open(run: Run, step: Step, work: "compute" | "check"): number {
  const start = positionOf(run, step);
  if (start !== undefined) throw cycleError(frames.slice(start).map((frame) => frame.step));
  const depth = (frames.at(-1)?.depth ?? 0) + (work === "compute" ? 1 : 0);
  if (depth > MAX_DEPTH) throw depthError(step, `the limit is ${MAX_DEPTH}`);
  const position = frames.push({ run, step, depth }) - 1;
  run.positions[step.index] = position;
  return position;
}

export function positionOf(run: Run, step: Step): number | undefined {
  const position = run.positions[step.index] ?? 0;
  const frame = frames[position];
  return frame?.run === run && frame.step === step ? position : undefined;
}

/** Nodes that each use much stack can exhaust it before the limit. */
export function explainOverflow(error: unknown, position: number): unknown {
  const frame = frames[position];
  if (!frame || frame.depth < DEEP || !isOverflow(error)) return error;
  return depthError(frame.step, `the stack ran out at ${frame.depth}`, { cause: error });
}

function isOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
}

function depthError(step: Step, limit: string, options?: ErrorOptions): RangeError {
  const name = JSON.stringify(step.name);
  return new RangeError(
    `graph: too many nodes are computing inside one another (${limit}); read ${name} or an earlier node first`,
    options,
  );
}

function cycleError(cycle: readonly Step[]): Error {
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
