// Redis runs each of these Lua scripts with nothing in between. It undoes nothing if one fails, so
// each makes its checks before its first write.
import { VERSION } from "./layout.ts";

/** Every script begins with this, since another release may take the database over at any time. */
export const CHECK: string = `
local format, results, origins, bytes, saved = unpack(KEYS)
local version = redis.call("GET", format)
if version ~= "${VERSION}" then
  if (tonumber(version) or 0) > ${VERSION} then
    return redis.error_reply("the store has format version " .. version .. ", which is newer than the version ${VERSION} that this release reads, and was left as it is. Upgrade Millrace, or choose another database")
  elseif version or redis.call("EXISTS", results, origins, bytes) > 0 then
    return redis.error_reply("the keys that begin with millrace:store: are not a Millrace store, and were left as they are. Choose another database")
  end
end
`;

const HELPERS = `
-- A line's origin and the size of its value, or nothing if it is missing or damaged.
local function describe(line)
  local id, start = string.match(line or "", "^(%x+) %S+ %S* ()")
  if id then return id, #line - start + 1 end
end

local function unlist(id, key, size)
  redis.call("ZREM", saved .. id, key)
  if redis.call("EXISTS", saved .. id) == 0 then
    redis.call("HDEL", origins, id)
    redis.call("HDEL", bytes, id)
  elseif size > 0 then
    redis.call("HINCRBY", bytes, id, -size)
  end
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
  redis.call("HSET", results, unpack(lines))
  redis.call("ZADD", saved .. id, unpack(times))
end
redis.call("HSET", origins, id, ARGV[2])
redis.call("HINCRBY", bytes, id, ARGV[3])
`;

/** Gives each origin's id, tasks, count, size and first and last time. It reads no result. */
export const TALLY: string = `${CHECK}${HELPERS}
local all, rows = redis.call("HGETALL", origins), {}
for i = 1, #all, 2 do
  local id = all[i]
  local count, size = redis.call("ZCARD", saved .. id), redis.call("HGET", bytes, id)
  if count > 0 then
    rows[#rows + 1] = { id, all[i + 1], count, size, (timeAt(id, 0)), (timeAt(id, -1)) }
  end
end
return rows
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
