export { isTemporary } from "./faults.ts";
export { importRedis, RECONNECT_MS, RedisLink } from "./link.ts";
export { parseRedisUrl } from "./url.ts";
export { Watchdog } from "./watchdog.ts";
