import type { Redis } from "ioredis";
import type { PruneLimits } from "../../store/prune-limits.ts";
import type { Origin, Pruned, StoreEntry } from "../../store/store.ts";
import type { Tally } from "../../store/summarise.ts";
import { fromLine, KEYS, originId, toLine } from "./layout.ts";
import { CHECK, PRUNE_STEP, TALLY, WRITE } from "./scripts.ts";

const KEYS_PER_READ = 2000;

/** The caller states what the script gives. */
function run<Reply>(client: Redis, script: string, args: readonly string[] = []): Promise<Reply> {
  const keys = [KEYS.format, KEYS.results, KEYS.origins, KEYS.bytes, KEYS.saved];
  return client.call("eval", [script, keys.length, ...keys, ...args]) as Promise<Reply>;
}

export async function readEntries(
  client: Redis,
  keys: readonly string[],
): Promise<(StoreEntry | undefined)[]> {
  const checked = run(client, CHECK);
  const parts = Array.from({ length: Math.ceil(keys.length / KEYS_PER_READ) }, (_, i) =>
    client.hmget(KEYS.results, ...keys.slice(i * KEYS_PER_READ, (i + 1) * KEYS_PER_READ)),
  );
  const [, ...replies] = await Promise.all([checked, ...parts]);
  const lines = replies.flat();
  return keys.map((key, i) => {
    const line = lines[i];
    return typeof line === "string" ? fromLine(key, line) : undefined;
  });
}

export async function writeEntries(
  client: Redis,
  entries: readonly StoreEntry[],
  origin: Origin,
): Promise<void> {
  if (entries.length === 0) return run(client, CHECK).then(() => undefined);
  const tasks = JSON.stringify(origin.map(({ task, identity }) => ({ task, identity })));
  const id = originId(tasks);
  const args: string[] = [];
  let bytes = 0;
  // A key that is given twice must be counted once.
  for (const entry of new Map(entries.map((each) => [each.key, each])).values()) {
    args.push(entry.key, String(entry.savedAt), toLine(id, entry));
    bytes += Buffer.byteLength(entry.text);
  }
  await run(client, WRITE, [id, tasks, String(bytes), ...args]);
}

export async function readTallies(client: Redis): Promise<(Tally & { id: string })[]> {
  const rows = await run<[string, string, number, string, string, string][]>(client, TALLY);
  return rows.map(([id, tasks, count, bytes, oldest, newest]) => ({
    id,
    origin: JSON.parse(tasks),
    count,
    bytes: Number(bytes),
    oldest: Number(oldest),
    newest: Number(newest),
  }));
}

/** Other clients are served between the steps, and the store is whole after each. */
export async function* pruneSteps(
  client: Redis,
  { task, cutoff, maxBytes }: PruneLimits,
): AsyncGenerator<Pruned> {
  const ids = (await readTallies(client))
    .filter(({ origin }) => task === undefined || origin.some((part) => part.task === task))
    .map(({ id }) => id);
  const args = [String(cutoff), String(maxBytes), ...ids];
  for (let goesOn = ids.length > 0; goesOn; ) {
    const [count, bytes, more] = await run<[number, number, number]>(client, PRUNE_STEP, args);
    yield { count, bytes };
    goesOn = more === 1;
  }
}
