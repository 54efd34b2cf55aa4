import { checkMilliseconds } from "@millrace/internal/checks";
import { decodeValue } from "@millrace/task";
import { keyMaker, type TaskInfo } from "@millrace/task/extend";
import { checkStore } from "../internal/checks.ts";
import type { Origin, Store, StoreEntry } from "../store/store.ts";
import { isSynchronous } from "../store/synchronous-store.ts";
import { checksumOf } from "./checksum.ts";
import { type Found, usersOf } from "./users.ts";

/** One function's results in a store, with its bound values as they stood when this was made. */
export interface Results {
  /** The same as `fingerprint(fn, ...args)`. */
  key(args: readonly unknown[]): string;
  /**
   * A new value for each key. An expired entry is a miss; so is a damaged one, with a warning.
   * Given `maxBytes`, it may answer for only the first keys, but for at least one.
   */
  load(keys: readonly string[], maxBytes?: number): Promise<(Found | undefined)[]>;
  /** Saves encoded values, all or none. Once it resolves they outlive the process. */
  save(entries: readonly { key: string; text: string }[]): Promise<void>;
}

/** `Results` as `persist` uses them, one call at a time. */
export interface CallResults extends Results {
  /** `load` for one key. It gives a promise only if the store has to be waited for. */
  find(key: string): Found | undefined | Promise<Found | undefined>;
}

function originOf(tasks: readonly TaskInfo[]): Origin {
  // A plan such as `sum()` has no task, but its results must still be listed.
  if (tasks.length === 0) return [{ task: "(no task)", identity: "" }];
  const byId = new Map(
    tasks.map(({ name, identity }) => [JSON.stringify([name, identity]), { task: name, identity }]),
  );
  return [...byId.values()];
}

/** Gives `undefined` if the entry is damaged. It is checked against the key that was asked for. */
function verified(key: string, { text, savedAt, checksum }: StoreEntry): Found | undefined {
  try {
    if (checksum === checksumOf(key, savedAt, text)) return { value: decodeValue(text), text };
  } catch {
    // Text that cannot be decoded counts as damaged, even though its checksum is right.
  }
  return undefined;
}

/** How far ahead of this machine's clock another's may be, in milliseconds. */
const MAX_CLOCK_SKEW = 60_000;

/** An entry from further in the future than skew explains has an unknown age, so it expires too. */
function isExpired(age: number, ttl: number): boolean {
  return ttl !== Infinity && (age >= ttl || -age > Math.min(ttl, MAX_CLOCK_SKEW));
}

function warnOfDamage(op: string, origin: Origin, count: number): void {
  const names = origin.map(({ task }) => JSON.stringify(task)).join(", ");
  const what =
    count === 1 ? `a stored result of ${names} is` : `${count} stored results of ${names} are`;
  process.emitWarning(`${op}: ${what} damaged, and will be computed again`, {
    code: "MILLRACE_DAMAGED_RESULT",
  });
}

/**
 * Reads and writes a function's results in batches. Errors name `op`.
 *
 * It throws at once if `fn` has no plan, or if the store has met another function that cannot be
 * told from one of its tasks.
 *
 * @example
 * const results = resultsOf("run", task("one", () => 1), memoryStore());
 * await results.load([results.key([])]); // => [undefined]
 */
export function resultsOf(
  op: string,
  fn: unknown,
  store: Store,
  { ttl = Infinity }: { readonly ttl?: number | undefined } = {},
): Results {
  const { key, load, save } = callResultsOf(op, fn, store, ttl);
  return { key, load, save };
}

export function callResultsOf(op: string, fn: unknown, store: Store, ttl: number): CallResults {
  const { key, tasks } = keyMaker(op, fn);
  checkStore(op, store);
  checkMilliseconds(op, "ttl", ttl);
  for (const info of tasks) usersOf(store).roster.enrol(op, info);
  const origin = originOf(tasks);

  function usable(
    keys: readonly string[],
    entries: readonly (StoreEntry | undefined)[],
  ): (Found | undefined)[] {
    const now = Date.now();
    let damaged = 0;
    const found = keys.map((key, i) => {
      const entry = entries[i];
      if (!entry || isExpired(now - entry.savedAt, ttl)) return undefined;
      const result = verified(key, entry);
      if (!result) damaged++;
      return result;
    });
    if (damaged > 0) warnOfDamage(op, origin, damaged);
    return found;
  }

  async function load(keys: readonly string[], maxBytes?: number): Promise<(Found | undefined)[]> {
    const entries = await store.read(keys, maxBytes);
    const answered = maxBytes === undefined ? keys : keys.slice(0, entries.length || undefined);
    return usable(answered, entries);
  }

  return {
    key,
    load,
    find(key: string): Found | undefined | Promise<Found | undefined> {
      const keys = [key];
      if (isSynchronous(store)) return usable(keys, store.readSync(keys))[0];
      return load(keys).then(([found]) => found);
    },
    async save(entries: readonly { key: string; text: string }[]): Promise<void> {
      if (entries.length === 0) return;
      const savedAt = Date.now();
      const sealed = entries.map(({ key, text }) => ({
        key,
        text,
        savedAt,
        checksum: checksumOf(key, savedAt, text),
      }));
      await store.write(sealed, origin);
    },
  };
}
