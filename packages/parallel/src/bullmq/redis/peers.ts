import { importRedis } from "@millrace/internal/redis";

export type Peers = Pick<typeof import("bullmq"), "Queue" | "Worker"> &
  Pick<typeof import("ioredis"), "Redis">;

/** Loads the optional packages, which people who stay on one machine do not install. */
export async function loadPeers(op: string): Promise<Peers> {
  try {
    const [{ Queue, Worker }, Redis] = await Promise.all([import("bullmq"), importRedis()]);
    return { Queue, Worker, Redis };
  } catch (cause) {
    if (!/MODULE_NOT_FOUND$/.test(Object(cause).code)) throw cause;
    const advice = "Install them: npm install bullmq ioredis";
    throw new Error(`${op}: this needs the packages bullmq and ioredis. ${advice}`, { cause });
  }
}
