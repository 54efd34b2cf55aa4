import { pipe } from "@millrace/core";
import { flatten, map } from "@millrace/iter/async";
import type { Executor } from "@millrace/parallel";
import { runEach } from "@millrace/parallel/extend";
import { decodeValue } from "@millrace/task";
import type { Cell, CellFunction } from "./cells.ts";
import { type MissingCell, missing } from "./missing.ts";
import type { Run } from "./run.ts";

/** Returns a function that computes the missing cells on an executor, reading them as it has room. */
export function computeOn(
  run: Run,
  fn: CellFunction,
  executor: Executor,
  timeout: number | undefined,
): () => Promise<void> {
  const { cells, tally, writeBuffer, signal } = run;
  const inFlight = new Map<number, MissingCell>();
  let count = 0;

  function callFor(cell: MissingCell): [Cell] {
    inFlight.set(count++, cell);
    return [cells.at(cell.index)];
  }
  // These operators await once for each page. An async generator would make promises for every cell.
  const calls = pipe(missing(run), flatten(), map(callFor));
  const groups = runEach("sweep", fn, calls, { executor, signal, timeout });

  return async () => {
    for await (const group of groups) {
      for (const settled of group) {
        // Each call settles once, and only after `callFor` has recorded it.
        const { index, key } = inFlight.get(settled.index) as MissingCell;
        inFlight.delete(settled.index);
        if ("error" in settled) {
          tally.addFailed(index, settled.error);
        } else {
          tally.addComputed(index, decodeValue(settled.text));
          if (key !== undefined) writeBuffer?.add(key, settled.text);
        }
      }
      // Do not yield to the event loop here: `inline()` would start a cell before the next save.
      await run.saveIfDue(group.length);
    }
  };
}
