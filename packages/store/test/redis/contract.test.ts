import { Redis } from "ioredis";
import { afterAll, beforeAll, beforeEach } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { type RedisServer, startRedis } from "../../../../.config/redis-server.ts";
import { redisStore } from "../../src/redis/index.ts";
import { storeContract } from "../support/contract.ts";

describeWith(redis, "the store contract on Redis", (path) => {
  let server: RedisServer;
  let client: Redis;
  let opened = 0;
  beforeAll(async () => {
    server = await startRedis(path);
    client = new Redis(server.url);
  });
  beforeEach(async () => void (await client.flushall()));
  afterAll(() => {
    client.disconnect();
    return server.stop();
  });

  // A test may open several stores, and each must start empty.
  storeContract("redisStore", () => redisStore(`${server.url}/${opened++ % 16}`));
});
