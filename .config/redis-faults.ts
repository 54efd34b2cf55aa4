// Puts a test's Redis into the states in which it refuses commands for a while.
import { setTimeout as sleep } from "node:timers/promises";
import type { RedisProxy } from "./redis-proxy.ts";

/** The part of an ioredis client that is used here. */
interface Admin {
  call(command: string, ...args: (string | number)[]): Promise<unknown>;
}

const SPIN = `
  local function now() local time = redis.call("TIME") return time[1] * 1000 + time[2] / 1000 end
  local stop = now() + ARGV[1]
  while now() < stop do end`;

/** Resolves once Redis refuses, which it then does for about `ms`. `ended` resolves after that. */
type Refusal = (admin: Admin, ms: number) => Promise<{ ended: Promise<unknown> }>;

/** A replica of a port that nothing can listen on. */
const demote = (admin: Admin): Promise<unknown> => admin.call("REPLICAOF", "127.0.0.1", 0);

/** The refusals that a single server can give, by their codes. */
export const REFUSALS: Readonly<Record<"BUSY" | "MASTERDOWN" | "NOREPLICAS", Refusal>> = {
  async BUSY(admin, ms) {
    await admin.call("CONFIG", "SET", "lua-time-limit", 10);
    const ended = admin.call("EVAL", SPIN, 0, ms);
    await sleep(100);
    return { ended };
  },
  async MASTERDOWN(admin, ms) {
    await admin.call("CONFIG", "SET", "replica-serve-stale-data", "no");
    await demote(admin);
    return { ended: sleep(ms).then(() => admin.call("REPLICAOF", "NO", "ONE")) };
  },
  async NOREPLICAS(admin, ms) {
    await admin.call("CONFIG", "SET", "min-replicas-to-write", 1);
    return { ended: sleep(ms).then(() => admin.call("CONFIG", "SET", "min-replicas-to-write", 0)) };
  },
};

/** Makes a server a replica, and `ms` later sends the proxy's new connections to another. */
export async function failOver(old: Admin, proxy: RedisProxy, url: string, ms = 0): Promise<void> {
  await demote(old);
  await sleep(ms);
  proxy.pointAt(url);
}
