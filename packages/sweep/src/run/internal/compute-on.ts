import { pipe } from "@millrace/core";
import { flatten, map } from "@millrace/iter/async";
import type { Executor } from "@millrace/parallel";
import { runEach } from "@millrace/parallel/extend";
import { decodeValue } from "@millrace/task";
import type { Cell, CellFunction } from "./cells.ts";
import { type Job, missing } from "./missing.ts";
import type { Run } from "./run.ts";

/** The work of computing the missing cells on an executor, which takes them as it has room. */
export function computeOn(
  run: Run,
  fn: CellFunction,
  executor: Executor,
  timeout: number | undefined,
): () => Promise<void> {
  const { cells, tally, outbox, signal } = run;
  const inFlight = new Map<number, Job>();
  let count = 0;

  function callFor(job: Job): [Cell] {
    inFlight.set(count++, job);
    return [cells.at(job.index)];
  }
  // These steps wait once a page. An async generator would make promises for every cell.
  const calls = pipe(missing(run), flatten(), map(callFor));
  const groups = runEach("sweep", fn, calls, { executor, signal, timeout });

  return async () => {
    for await (const group of groups) {
      for (const settled of group) {
        // Each call settles once, and only after it was handed over.
        const { index, key } = inFlight.get(settled.index) as Job;
        inFlight.delete(settled.index);
        if ("error" in settled) {
          tally.addFailed(index, settled.error);
        } else {
          tally.addComputed(index, decodeValue(settled.text));
          if (key !== undefined) outbox?.add(key, settled.text);
        }
      }
      // No rest here: an executor on this thread would use it to start a cell ahead of the next save.
      await run.saveIfDue(group.length);
    }
  };
}
