import { isThenable } from "@millrace/core/extend";
import type { Reader } from "./reader.ts";
import { hasResolved, type Key, resolvedAlike, type Trace } from "./trace.ts";

/** Gives an async node's earlier result if its reads prove unchanged, and otherwise computes it. */
export async function recheck(reader: Reader, earlier: Trace): Promise<unknown> {
  // Leaves the caller's stack, so that a chain of these does not nest.
  await undefined;
  const { fn } = reader.step;
  return (await stillHolds(reader, earlier)) ? earlier.value : fn(reader.view());
}

/** Repeats the earlier computation's reads, and follows it for as long as it is pending. */
async function stillHolds(reader: Reader, earlier: Trace): Promise<boolean> {
  let checked = 0;
  while (earlier.usable) {
    const turn = earlier.reads[checked]?.turn;
    if (turn === undefined) {
      if (earlier.state === "done") return true;
      await earlier.progress();
      continue;
    }
    // The promises of one turn start together, as they did for the node itself.
    const changed: [before: unknown, now: PromiseLike<unknown>][] = [];
    for (let read = earlier.reads[checked]; read?.turn === turn; read = earlier.reads[++checked]) {
      const now = fetchAndHold(reader, read.key);
      if (Object.is(now, read.value)) continue;
      if (!isThenable(now) || !reader.run.stepOf(read.key)) return false;
      // A node that finished without this promise's result has no cause to wait for it now.
      if (earlier.state === "done" && !hasResolved(read.value)) return false;
      changed.push([read.value, now]);
    }
    if (changed.length > 0 && !(await allAlike(changed))) return false;
  }
  return false;
}

/** Reads a value, and keeps the outcome for the node in case it has to compute after all. */
function fetchAndHold(reader: Reader, key: Key): unknown {
  try {
    const value = reader.get(undefined, key);
    reader.hold(key, () => value);
    return value;
  } catch (error) {
    reader.hold(key, () => {
      throw error;
    });
    return {};
  }
}

/** Whether each promise resolves as its forerunner did. Answers at the first that does not. */
function allAlike(pairs: readonly [unknown, PromiseLike<unknown>][]): Promise<boolean> {
  return new Promise((answer) => {
    let left = pairs.length;
    for (const [before, now] of pairs) {
      Promise.resolve(now).then(
        () => {
          if (!resolvedAlike(before, now)) answer(false);
          else if (--left === 0) answer(true);
        },
        () => answer(false),
      );
    }
  });
}
