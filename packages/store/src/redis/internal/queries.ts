import type { Redis } from "ioredis";
import type { PruneLimits } from "../../store/prune-limits.ts";
import type { Origin, Pruned, StoreEntry } from "../../store/store.ts";
import type { Tally } from "../../store/summarise.ts";
import { fromLine, hasTask, KEYS, originId, parseOrigin, toLine } from "./layout.ts";
import { pruneByScan, tallyByScan } from "./scan.ts";
import { CHECK, PRUNE_STEP, READ_SOME, run, TALLY, WRITE } from "./scripts.ts";

const KEYS_PER_READ = 2000;

/** A result as Redis holds it, or `null` if it has none. */
type Line = string | null;

export async function readEntries(
  client: Redis,
  keys: readonly string[],
  maxBytes: number = Infinity,
): Promise<(StoreEntry | undefined)[]> {
  const lines = Number.isFinite(maxBytes)
    ? await run<Line[]>(client, READ_SOME, [String(maxBytes), ...keys])
    : await readAll(client, keys);
  return lines.map((line, i) => (line === null ? undefined : fromLine(keys[i] as string, line)));
}

async function readAll(client: Redis, keys: readonly string[]): Promise<Line[]> {
  const checked = run(client, CHECK);
  const parts = Array.from({ length: Math.ceil(keys.length / KEYS_PER_READ) }, (_, i) =>
    client.hmget(KEYS.results, ...keys.slice(i * KEYS_PER_READ, (i + 1) * KEYS_PER_READ)),
  );
  const [, ...replies] = await Promise.all([checked, ...parts]);
  return replies.flat();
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

type TallyRow = [string, string | null, number, string, string, string];

/** Gives nothing if Redis has evicted a part of the index that the totals need. */
async function readIndex(client: Redis): Promise<(Tally & { id: string })[] | undefined> {
  const rows = await run<TallyRow[] | null>(client, TALLY);
  return rows?.map(([id, tasks, count, bytes, oldest, newest]) => ({
    id,
    origin: parseOrigin(tasks),
    count,
    bytes: Number(bytes),
    oldest: Number(oldest),
    newest: Number(newest),
  }));
}

export async function readTallies(client: Redis): Promise<Tally[]> {
  return (await readIndex(client)) ?? tallyByScan(client);
}

/** Other clients are served between the steps, and the store is whole after each. */
export async function* pruneSteps(client: Redis, limits: PruneLimits): AsyncGenerator<Pruned> {
  const { task, cutoff, maxBytes } = limits;
  const tallies = await readIndex(client);
  if (!tallies) return yield* pruneByScan(client, limits);
  const ids = tallies.filter(({ origin }) => hasTask(origin, task)).map(({ id }) => id);
  const args = [String(cutoff), String(maxBytes), ...ids];
  for (let goesOn = ids.length > 0; goesOn; ) {
    const [count, bytes, more] = await run<[number, number, number]>(client, PRUNE_STEP, args);
    yield { count, bytes };
    goesOn = more === 1;
  }
}
