// Redis runs each of these Lua scripts with nothing in between. It undoes nothing if one fails, so
// each makes its checks before its first write.
//
// `results` is the data, and `origins`, `bytes` and the `saved` sets are an index of it. Redis may
// evict any of these keys. Whatever is missing, a size in `bytes` is that of the keys in its set.
import type { Redis } from "ioredis";
import { KEYS, VERSION } from "./layout.ts";

/** Runs one of these scripts. The caller states what it gives. */
export function run<Reply>(
  client: Redis,
  script: string,
  args: readonly string[] = [],
): Promise<Reply> {
  const keys = [KEYS.format, KEYS.results, KEYS.origins, KEYS.bytes, KEYS.saved];
  return client.call("eval", [script, keys.length, ...keys, ...args]) as Promise<Reply>;
}

/** Every script begins with this, since another release may take the database over at any time. */
export const CHECK: string = `
local format, results, origins, bytes, saved = unpack(KEYS)
-- Whether a key is missing, or is a hash in which the first few entries include one of this form.
local function holds(key, fieldForm, valueForm)
  local kind = redis.call("TYPE", key).ok
  if kind ~= "hash" then return kind == "none" end
  local page = { "0" }
  repeat page = redis.call("HSCAN", key, page[1], "COUNT", 3) until #page[2] > 0
  for i = 1, #page[2], 2 do
    if string.find(page[2][i], fieldForm) and string.find(page[2][i + 1], valueForm) then return true end
  end
  return false
end

-- Without a version, the store is new, or the version was evicted, or the keys are not ours.
local function isOurs()
  local id = "^" .. string.rep("%x", 16)
  return holds(results, "", id .. " %S+ %S* ") and holds(origins, id .. "$", "^%[") and holds(bytes, id .. "$", "^%-?%d+$")
end

local version = redis.call("GET", format)
if version ~= "${VERSION}" then
  if (tonumber(version) or 0) > ${VERSION} then
    return redis.error_reply("the store has format version " .. version .. ", which is newer than the version ${VERSION} that this release reads, and was left as it is. Upgrade Millrace, or choose another database")
  elseif version or not isOurs() then
    return redis.error_reply("the keys that begin with millrace:store: are not a Millrace store, and were left as they are. Choose another database")
  end
end
`;

/** Takes a size in bytes and some keys. Gives their lines, as far as the one that passes that size. */
export const READ_SOME: string = `${CHECK}
local room, lines = tonumber(ARGV[1]), {}
for i = 2, #ARGV do
  local line = redis.call("HGET", results, ARGV[i])
  lines[i - 1] = line
  if line then room = room - #line end
  if room < 0 then break end
end
return lines
`;

const HELPERS = `
-- A line's origin and the size of its value, or nothing if it is missing or damaged.
local function describe(line)
  local id, start = string.match(line or "", "^(%x+) %S+ %S* ()")
  if id then return id, #line - start + 1 end
end

local function unlist(id, key, size)
  if redis.call("ZREM", saved .. id, key) == 0 then return end
  if redis.call("EXISTS", saved .. id) == 0 then
    redis.call("HDEL", origins, id)
    redis.call("HDEL", bytes, id)
  elseif size > 0 and redis.call("HEXISTS", bytes, id) == 1 then
    redis.call("HINCRBY", bytes, id, -size)
  end
end

local function originIds()
  local ids = redis.call("HKEYS", origins)
  for _, id in ipairs(redis.call("HKEYS", bytes)) do
    if redis.call("HEXISTS", origins, id) == 0 then ids[#ids + 1] = id end
  end
  return ids
end

local function dropIndex()
  for _, id in ipairs(originIds()) do redis.call("DEL", saved .. id) end
  redis.call("DEL", origins, bytes)
end

local function timeAt(id, rank)
  local found = redis.call("ZRANGE", saved .. id, rank, rank, "WITHSCORES")
  return found[2], found[1]
end
`;

/** Takes an origin's id, its tasks and the size of the values; then each key, time and line. */
export const WRITE: string = `${CHECK}${HELPERS}
local id = ARGV[1]
-- These fail if a key has the wrong type.
redis.call("HLEN", origins)
redis.call("HLEN", bytes)
redis.call("ZCARD", saved .. id)
-- A full Redis refuses only a script's first write, and only if that may take memory.
redis.call("SET", format, "${VERSION}")

if redis.call("EXISTS", results) == 0 then
  dropIndex()
  redis.call("DEL", saved .. id)
end

-- Lua unpacks only so many values at once.
for first = 4, #ARGV, 3000 do
  local keys, lines, times, n = {}, {}, {}, 0
  for i = first, math.min(first + 2999, #ARGV), 3 do
    n = n + 1
    keys[n] = ARGV[i]
    lines[2 * n - 1], lines[2 * n] = ARGV[i], ARGV[i + 2]
    times[2 * n - 1], times[2 * n] = ARGV[i + 1], ARGV[i]
  end
  for i, line in ipairs(redis.call("HMGET", results, unpack(keys))) do
    if line then
      local owner, size = describe(line)
      if owner then unlist(owner, keys[i], size) end
    end
  end
  if redis.call("EXISTS", saved .. id) == 0 then redis.call("HSET", bytes, id, 0) end
  redis.call("HSET", results, unpack(lines))
  redis.call("ZADD", saved .. id, unpack(times))
end
redis.call("HSET", origins, id, ARGV[2])
-- An evicted size stays missing, which is how TALLY knows of it.
if redis.call("HEXISTS", bytes, id) == 1 then redis.call("HINCRBY", bytes, id, ARGV[3]) end
`;

/**
 * Gives each origin's id, tasks, count, size and first and last time, without reading a result.
 * Gives nothing if an eviction has left the index unable to tell.
 */
export const TALLY: string = `${CHECK}${HELPERS}
local ids, rows, listed = originIds(), {}, 0
for _, id in ipairs(ids) do
  local count = redis.call("ZCARD", saved .. id)
  if count > 0 then
    local tasks, size = redis.call("HMGET", origins, id)[1], redis.call("HGET", bytes, id)
    if not size then return false end
    rows[#rows + 1] = { id, tasks, count, size, (timeAt(id, 0)), (timeAt(id, -1)) }
    listed = listed + count
  end
end
local stored = redis.call("HLEN", results)
if listed < stored or (stored == 0 and #ids > 0) then return false end
return rows
`;

/**
 * Takes a cursor, and reads results for a few milliseconds. Gives the next cursor, and each result's
 * key, origin's id, time and size. A damaged result has an empty id.
 */
export const SCAN_STEP: string = `${CHECK}${HELPERS}
local page, rows, effort = { ARGV[1] }, {}, 0
repeat
  page = redis.call("HSCAN", results, page[1], "COUNT", 10)
  for i = 1, #page[2], 2 do
    local line = page[2][i + 1]
    local id, size = describe(line)
    rows[#rows + 1] = { page[2][i], id or "", string.match(line, "^%x+ (%S+) ") or "0", size or 0 }
    effort = effort + 1 + #line / 8192
  end
until page[1] == "0" or effort >= 1000
return { page[1], rows }
`;

/**
 * Takes keys, each with its time from SCAN_STEP, and removes those that have not been saved again
 * since. Gives how many it removed, and their size.
 */
export const REMOVE: string = `${CHECK}${HELPERS}
local count, freed = 0, 0
for i = 1, #ARGV, 2 do
  local line = redis.call("HGET", results, ARGV[i])
  if line and (string.match(line, "^%x+ (%S+) ") or "0") == ARGV[i + 1] then
    local id, size = describe(line)
    count, freed = count + redis.call("HDEL", results, ARGV[i]), freed + (size or 0)
    if id then unlist(id, ARGV[i], size) end
  end
end
if redis.call("EXISTS", results) == 0 then dropIndex() end
return { count, freed }
`;

/**
 * Takes a cutoff, a size and the ids of some origins, and removes their oldest results for a few
 * milliseconds. Gives how many it removed, their size, and 1 if there may be more.
 */
export const PRUNE_STEP: string = `${CHECK}${HELPERS}
local cutoff, maxBytes = tonumber(ARGV[1]), tonumber(ARGV[2])
local function headOf(id)
  local time, key = timeAt(id, 0)
  return { id = id, key = key, time = tonumber(time) or math.huge }
end

local heads, total = {}, 0
for i = 3, #ARGV do
  heads[i - 2] = headOf(ARGV[i])
  total = total + (redis.call("HGET", bytes, ARGV[i]) or 0)
end

local count, freed, effort = 0, 0, 0
while effort < 250 do
  local oldest = 1
  for i = 2, #heads do
    if heads[i].time < heads[oldest].time then oldest = i end
  end
  local head = heads[oldest]
  if not head.key or (head.time > cutoff and total - freed <= maxBytes) then
    return { count, freed, 0 }
  end

  local owner, size = describe(redis.call("HGET", results, head.key))
  -- A damaged result that another origin has replaced is still listed here.
  if owner and owner ~= head.id then
    size = 0
  else
    size = size or 0
    count = count + redis.call("HDEL", results, head.key)
  end
  unlist(head.id, head.key, size)
  heads[oldest] = headOf(head.id)
  freed = freed + size
  effort = effort + 1 + size / 8192 + #heads / 200
end
return { count, freed, 1 }
`;
