import { isThenable, withRecipe } from "@millrace/core/extend";
import { warnOfOptions } from "@millrace/internal/warnings";
import { decodeValue } from "@millrace/task";
import { checkOptions, encodeFor } from "@millrace/task/extend";
import { type Found, usersOf } from "../results/users.ts";
import type { Store } from "../store/store.ts";
import { copyValue } from "./copy-value.ts";
import { isInert } from "./is-inert.ts";
import { type Snapshot, snapshots } from "./snapshots.ts";

/** Where `persist` keeps results, and for how long. */
export interface PersistOptions {
  /** Where results are looked up and saved. */
  readonly store: Store;
  /** How long a result is used, in milliseconds from when it was saved. The default is for good. */
  readonly ttl?: number | undefined;
}

/** Finds or computes a call's result. The caller may change `args` as soon as this returns. */
function findOrCompute(snapshot: Snapshot, key: string, args: unknown[]): Promise<Found> {
  const answer = snapshot.results.find(key);
  if (answer && !(answer instanceof Promise)) return Promise.resolve(answer);
  const copy = copyValue(args);
  // The result is saved under the key of what the function sees, and a getter may have changed that.
  const isKeyOfCopy = isInert(args);
  return Promise.resolve(answer).then(
    (found) => found ?? compute(snapshot, isKeyOfCopy ? key : snapshot.results.key(copy), copy),
  );
}

async function compute({ results, run }: Snapshot, key: string, args: unknown[]): Promise<Found> {
  const result = run(args);
  // A plain result is encoded before anything else can run and change it.
  const text = encodeFor("persist", "result", isThenable(result) ? await result : result);
  await results.save([{ key, text }]);
  return { value: decodeValue(text), text };
}

/**
 * Keeps the results of a task, or of a function built from tasks, in a store.
 *
 * A call resolves once its result is saved, and rejects if it cannot be. Failures are not stored.
 * Concurrent calls with equal arguments compute once. The function gets no `this`, and copies of its
 * arguments and bound data as they were when the call began; each caller gets a value of its own.
 * **A stored result is used until the task's identity changes**: see `task` for what that misses.
 *
 * @example
 * const square = persist(task("square", (x: number) => x * x), { store: memoryStore() });
 * await square(12); // => 144
 */
export function persist<A extends unknown[], R>(
  fn: (...args: A) => R,
  options: PersistOptions,
): (...args: A) => Promise<Awaited<R>>;
export function persist(
  fn: (...args: unknown[]) => unknown,
  options: PersistOptions,
): (...args: unknown[]) => Promise<unknown> {
  warnOfOptions("persist", arguments[2], "Put all the options in one record");
  checkOptions("persist", options, ["store", "ttl"]);
  const { store, ttl = Infinity } = options;
  const takeSnapshot = snapshots(fn, store, ttl);
  // A caller with a shorter time to live must not be handed an older hit by one with a longer.
  const byTtl = usersOf(store).pending;
  const pending = byTtl.get(ttl) ?? new Map<string, Promise<Found>>();
  byTtl.set(ttl, pending);

  async function persisted(...args: unknown[]): Promise<unknown> {
    const snapshot = takeSnapshot();
    const key = snapshot.results.key(args);
    const running = pending.get(key);
    if (running) return decodeValue((await running).text);

    const started = findOrCompute(snapshot, key, args);
    pending.set(key, started);
    try {
      return (await started).value;
    } finally {
      pending.delete(key);
    }
  }
  Object.defineProperties(persisted, { name: { value: fn.name }, length: { value: fn.length } });
  return withRecipe(persisted, "persist", [fn, { ...options }]);
}
