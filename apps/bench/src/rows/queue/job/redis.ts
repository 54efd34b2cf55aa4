import { spawnSync } from "node:child_process";
import { type RedisServer, startRedis } from "../../../../../../.config/redis-server.ts";

const PATH = process.env.REDIS_SERVER_PATH || "redis-server";
let server: Promise<RedisServer> | undefined;

export function hasRedis(): boolean {
  return spawnSync(PATH, ["--version"]).status === 0;
}

/** This process's own server, which ends with it. */
export async function redisUrl(): Promise<string> {
  server ??= startRedis(PATH);
  return (await server).url;
}

/** The processor time that the server has used, in nanoseconds. */
export async function redisTime(): Promise<number> {
  const { Redis } = await import("ioredis");
  const client = new Redis(await redisUrl());
  const info = await client.info("cpu");
  client.disconnect();
  const seconds = (kind: string): number => Number(info.match(`used_cpu_${kind}:(.*)`)?.[1]);
  return (seconds("sys") + seconds("user")) * 1e9;
}
