export { Countdown } from "./countdown.ts";
export { importRedis, RECONNECT_MS, RedisLink } from "./link.ts";
export { parseRedisUrl } from "./url.ts";
