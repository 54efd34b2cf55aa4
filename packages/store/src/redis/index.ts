/**
 * A store that many machines share.
 *
 * @module @millrace/store/redis
 */

export { redisStore } from "./redis-store.ts";
