// BullMQ keeps a job until a worker takes it. These scripts make a caller's jobs expire unless it
// renews them, and find those that Redis has lost.
import type { Redis } from "ioredis";
import { workersKey } from "../redis/heartbeats.ts";
import { JOB_TTL_MS, pack, queueKey, TTL_MS } from "../redis/protocol.ts";

/**
 * All callers share the list of waiting jobs, and those of release 0.1 do not notice if it expires.
 * This is short, so that one of them is unlikely to join a list that a killed caller has left.
 */
const LIST_TTL_MS = 15_000;

// The list may expire only if there is no worker, and every job on it expires too.
const RENEW = `
  local wait, workers, prefix = KEYS[1], KEYS[2], ARGV[1]
  for i = 2, #ARGV do redis.call("PEXPIRE", prefix .. ARGV[i], ${JOB_TTL_MS}) end
  if redis.call("EXISTS", workers) == 1 then return redis.call("PERSIST", wait) end
  for _, job in ipairs(redis.call("LRANGE", wait, 0, -1)) do
    local ttl = redis.call("PTTL", prefix .. job)
    if ttl == -1 then return redis.call("PERSIST", wait) end
    if ttl == -2 then redis.call("LREM", wait, 1, job) end
  end
  redis.call("PEXPIRE", wait, ${LIST_TTL_MS})`;

// When BullMQ takes a job that has expired, it makes the job's hash again, but without a name.
const REPORT_LOST = `
  for i = 2, #ARGV, 2 do
    if redis.call("HEXISTS", ARGV[1] .. ARGV[i], "name") == 0 then
      redis.call("RPUSH", KEYS[1], ARGV[i + 1])
      redis.call("PEXPIRE", KEYS[1], ${TTL_MS})
    end
  end`;

const RELIST = `
  local listed = {}
  for _, list in ipairs(KEYS) do
    for _, job in ipairs(redis.call("LRANGE", list, 0, -1)) do listed[job] = true end
  end
  for i = #ARGV, 2, -1 do
    local key = ARGV[1] .. ARGV[i]
    if not listed[ARGV[i]] and redis.call("HEXISTS", key, "name") == 1 and redis.call("EXISTS", key .. ":lock") == 0 then
      redis.call("RPUSH", KEYS[1], ARGV[i])
    end
  end`;

/** Puts off the expiry of these jobs, and of the list on which they wait. */
export function renewJobs(redis: Redis, queue: string, jobs: readonly string[]): Promise<unknown> {
  const keys = [queueKey(queue, "wait"), workersKey(queue)];
  return redis.eval(RENEW, 2, ...keys, queueKey(queue, ""), ...jobs);
}

/**
 * Adds a "lost" reply for each job that is no longer in Redis. A job that has just finished is gone
 * too, but its real reply is earlier in the list, and the later one is then ignored.
 */
export function reportLostJobs(
  redis: Redis,
  queue: string,
  jobs: readonly string[],
  repliesKey: string,
): Promise<unknown> {
  const args = jobs.flatMap((job) => [job, pack({ job, from: 0, end: "lost" })]);
  return redis.eval(REPORT_LOST, 1, repliesKey, queueKey(queue, ""), ...args);
}

/** Puts jobs back on the list of waiting ones, if the list that held them expired or was evicted. */
export function relistJobs(redis: Redis, queue: string, jobs: readonly string[]): Promise<unknown> {
  const keys = [queueKey(queue, "wait"), queueKey(queue, "active")];
  return redis.eval(RELIST, 2, ...keys, queueKey(queue, ""), ...jobs);
}
