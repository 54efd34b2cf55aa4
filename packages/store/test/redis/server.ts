import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { startRedis } from "../../../../.config/redis-server.ts";
import { redisStore } from "../../src/redis/index.ts";

export const ORIGIN = [{ task: "a", identity: "v1" }];

export const entry = (key: string, text = "1", savedAt = 1000) => ({
  key,
  text,
  savedAt,
  checksum: "007",
});

export function openStore(url: string | URL) {
  const store = redisStore(url);
  onTestFinished(() => store.close());
  return store;
}

/** A server for one test, a store on it, and a client that stands for another program. */
export async function ownRedis(path: string, options = {}) {
  const server = await startRedis(path, options);
  const other = new Redis(server.url, { lazyConnect: true }).on("error", () => {});
  onTestFinished(() => {
    other.disconnect();
    return server.stop();
  });
  return { server, other, store: openStore(server.url) };
}

/** Every key, with its serialised value. */
export async function dump(client: Redis) {
  const keys = (await client.keys("*")).sort();
  return Promise.all(keys.map(async (key) => [key, await client.dumpBuffer(key)]));
}
