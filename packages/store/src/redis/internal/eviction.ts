import type { Redis } from "ioredis";
import { isLoginRefusal, isRefusal } from "./faults.ts";

/**
 * Redis's `maxmemory-policy`, if it is one that may evict the store's keys. The `volatile` policies
 * evict only keys that expire, and the store has none.
 */
export async function evictingPolicy(client: Redis): Promise<string | undefined> {
  const info = await client.info("memory").catch((fault: unknown) => {
    // The store also works for a user who may not run INFO.
    if (isRefusal(fault) && !isLoginRefusal(fault)) return "";
    throw fault;
  });
  return /^maxmemory_policy:(allkeys-\S+)/m.exec(info)?.[1];
}

export function warnOfEviction(place: string, policy: string): void {
  process.emitWarning(
    `redisStore: Redis at ${place} has the maxmemory-policy ${policy}, so when it is full it may evict every result, or the names of their tasks. Set the policy to noeviction`,
    { code: "MILLRACE_EVICTION_POLICY" },
  );
}
