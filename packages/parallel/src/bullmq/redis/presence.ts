// Which workers are running: a sorted set of `threads:id`, scored by when each is presumed dead.
// The time is Redis's own, since the machines' clocks may disagree.
import type { Redis } from "ioredis";
import { keyOf } from "./protocol.ts";

const FORGET_DEAD = `
  local time = redis.call("TIME")
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  redis.call("ZREMRANGEBYSCORE", KEYS[1], "-inf", now)`;

const ANNOUNCE = `${FORGET_DEAD}
  redis.call("ZADD", KEYS[1], now + ARGV[2], ARGV[1])
  if redis.call("PTTL", KEYS[1]) < tonumber(ARGV[2]) then redis.call("PEXPIRE", KEYS[1], ARGV[2]) end`;

const COUNT = `${FORGET_DEAD}
  local threads = 0
  for _, worker in ipairs(redis.call("ZRANGE", KEYS[1], 0, -1)) do
    threads = threads + (tonumber(string.match(worker, "^%d+")) or 0)
  end
  return threads`;

export function announce(redis: Redis, queue: string, who: string, ms: number): Promise<unknown> {
  return redis.eval(ANNOUNCE, 1, keyOf(queue, "workers"), who, ms);
}

export function withdraw(redis: Redis, queue: string, who: string): Promise<unknown> {
  return redis.zrem(keyOf(queue, "workers"), who);
}

export async function countThreads(redis: Redis, queue: string): Promise<number> {
  return Number(await redis.eval(COUNT, 1, keyOf(queue, "workers")));
}
