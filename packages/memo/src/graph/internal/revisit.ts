import { isThenable } from "@millrace/core/extend";
import { frames, open } from "./guards.ts";
import { Reader } from "./reader.ts";
import { recheck } from "./recheck.ts";
import type { Run } from "./run.ts";
import type { Step } from "./steps.ts";
import type { Trace } from "./trace.ts";

/** A node whose earlier computation is being checked, and how many of its reads have held. */
interface Visit {
  readonly step: Step;
  readonly earlier: Trace;
  checked: number;
}

type Outcome = { value: unknown } | { error: unknown };

/**
 * Gives a node's earlier value if all that it read is unchanged, and otherwise computes it.
 *
 * Reads are checked in the order that they were made, stopping at the first change, so nothing
 * computes that a fresh run would skip. The walk keeps its own stack: a chain can be any length.
 */
export function revisit(run: Run, step: Step, earlier: Trace): unknown {
  const position = open(run, step, "check");
  try {
    return walk(run, [{ step, earlier, checked: 0 }]);
  } finally {
    frames.length = position;
  }
}

function walk(run: Run, visits: Visit[]): unknown {
  // The outcome of the visit that has just ended, for the one that was waiting on it.
  let ended: Outcome | undefined;

  for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
    const read = visit.earlier.reads[visit.checked];
    const source = read && run.stepOf(read.key);
    const candidate = source && !ended && run.candidate(source);
    if (source && candidate) {
      open(run, source, "check");
      visits.push({ step: source, earlier: candidate, checked: 0 });
      continue;
    }
    let now: Outcome | undefined;
    if (read) {
      now = ended ?? attempt(() => (source ? run.value(source) : run.input(read.key)));
      ended = undefined;
      if ("value" in now && Object.is(now.value, read.value)) {
        visit.checked++;
        continue;
      }
    }
    const last = visit;
    visits.pop();
    frames.pop();
    ended = attempt(() => conclude(run, last, now));
  }
  return ended && replay(ended);
}

/** Ends a visit: either every read has held, or the next one has come out as `now`. */
function conclude(run: Run, { step, earlier, checked }: Visit, now: Outcome | undefined): unknown {
  const read = earlier.reads[checked];
  if (!read && earlier.state === "done") {
    run.keep(step, earlier);
    return earlier.value;
  }
  const reader = new Reader(run, step);
  if (read && now) reader.hold(read.key, () => replay(now));
  // Only a node that gives a promise anyway can wait to learn whether it has to compute.
  const undecided = read
    ? now && "value" in now && isThenable(now.value) && run.stepOf(read.key)
    : true;
  if (undecided && earlier.usable && isThenable(earlier.value)) {
    return run.value(step, reader, () => recheck(reader, earlier));
  }
  return run.value(step, reader);
}

function attempt(get: () => unknown): Outcome {
  try {
    return { value: get() };
  } catch (error) {
    return { error };
  }
}

function replay(outcome: Outcome): unknown {
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}
