// Listing and pruning from the results themselves, for a store whose index Redis has evicted.
import type { Redis } from "ioredis";
import type { PruneLimits } from "../../store/prune-limits.ts";
import type { Origin, Pruned } from "../../store/store.ts";
import type { Tally } from "../../store/summarise.ts";
import { hasTask, KEYS, parseOrigin } from "./layout.ts";
import { REMOVE, run, SCAN_STEP } from "./scripts.ts";

const RESULTS_PER_STEP = 250;
const BYTES_PER_STEP = 2_000_000;

interface Found {
  readonly key: string;
  readonly origin: Origin;
  /** The time of saving, as it is written in Redis and as a number. */
  readonly time: string;
  readonly savedAt: number;
  readonly bytes: number;
}

type ScanReply = [cursor: string, rows: [key: string, id: string, time: string, bytes: number][]];

/** Describes every result. The values stay in Redis. */
async function scan(client: Redis): Promise<Found[]> {
  const named = Object.entries(await client.hgetall(KEYS.origins));
  const origins = new Map(named.map(([id, tasks]) => [id, parseOrigin(tasks)]));
  const unknown = parseOrigin(null);
  // A scan may give a key twice.
  const found = new Map<string, Found>();
  let cursor = "0";
  do {
    const [next, rows] = await run<ScanReply>(client, SCAN_STEP, [cursor]);
    for (const [key, id, time, bytes] of rows) {
      const origin = origins.get(id) ?? unknown;
      found.set(key, { key, origin, time, savedAt: Number(time) || 0, bytes });
    }
    cursor = next;
  } while (cursor !== "0");
  return [...found.values()];
}

export async function tallyByScan(client: Redis): Promise<Tally[]> {
  const tallies = new Map<Origin, Tally>();
  for (const { origin, savedAt, bytes } of await scan(client)) {
    const tally = tallies.get(origin);
    tallies.set(origin, {
      origin,
      count: 1 + (tally?.count ?? 0),
      bytes: bytes + (tally?.bytes ?? 0),
      oldest: Math.min(savedAt, tally?.oldest ?? savedAt),
      newest: Math.max(savedAt, tally?.newest ?? savedAt),
    });
  }
  return [...tallies.values()];
}

export async function* pruneByScan(
  client: Redis,
  { task, cutoff, maxBytes }: PruneLimits,
): AsyncGenerator<Pruned> {
  const oldestFirst = (await scan(client))
    .filter(({ origin }) => hasTask(origin, task))
    .sort((a, b) => a.savedAt - b.savedAt || (a.key < b.key ? -1 : 1));
  let remaining = oldestFirst.reduce((sum, { bytes }) => sum + bytes, 0);
  let step: Found[] = [];
  let stepBytes = 0;
  for (const result of oldestFirst) {
    if (result.savedAt > cutoff && remaining <= maxBytes) break;
    remaining -= result.bytes;
    stepBytes += result.bytes;
    if (step.push(result) < RESULTS_PER_STEP && stepBytes < BYTES_PER_STEP) continue;
    yield await remove(client, step);
    [step, stepBytes] = [[], 0];
  }
  // Even with no results to remove, this drops an index whose results were evicted.
  yield await remove(client, step);
}

async function remove(client: Redis, results: readonly Found[]): Promise<Pruned> {
  const args = results.flatMap(({ key, time }) => [key, time]);
  const [count, bytes] = await run<[number, number]>(client, REMOVE, args);
  return { count, bytes };
}
