// The running workers are a sorted set. Each member is `threads:id`, and its score is the time when
// its last heartbeat expires. Times come from Redis, because the machines' clocks may disagree.
import type { Redis } from "ioredis";
import { queueKey } from "./protocol.ts";

export const workersKey = (queue: string): string => queueKey(queue, "millrace:workers");

const REMOVE_EXPIRED = `
  local time = redis.call("TIME")
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  redis.call("ZREMRANGEBYSCORE", KEYS[1], "-inf", now)`;

// The list of waiting jobs may expire only while there is no worker to empty it.
const HEARTBEAT = `${REMOVE_EXPIRED}
  redis.call("PERSIST", KEYS[2])
  redis.call("ZADD", KEYS[1], now + ARGV[2], ARGV[1])
  if redis.call("PTTL", KEYS[1]) < tonumber(ARGV[2]) then redis.call("PEXPIRE", KEYS[1], ARGV[2]) end`;

const COUNT = `${REMOVE_EXPIRED}
  local threads = 0
  for _, worker in ipairs(redis.call("ZRANGE", KEYS[1], 0, -1)) do
    threads = threads + (tonumber(string.match(worker, "^%d+")) or 0)
  end
  return threads`;

export function heartbeat(
  redis: Redis,
  queue: string,
  member: string,
  ms: number,
): Promise<unknown> {
  return redis.eval(HEARTBEAT, 2, workersKey(queue), queueKey(queue, "wait"), member, ms);
}

export function deregister(redis: Redis, queue: string, member: string): Promise<unknown> {
  return redis.zrem(workersKey(queue), member);
}

export async function countThreads(redis: Redis, queue: string): Promise<number> {
  return Number(await redis.eval(COUNT, 1, workersKey(queue)));
}
