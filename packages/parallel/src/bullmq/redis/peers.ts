export type Peers = Pick<typeof import("bullmq"), "Queue" | "Worker"> &
  Pick<typeof import("ioredis"), "Redis">;

/** Loads the optional packages, which people who stay on one machine do not install. */
export async function loadPeers(op: string): Promise<Peers> {
  try {
    const [{ Queue, Worker }, ioredis] = await Promise.all([import("bullmq"), import("ioredis")]);
    // Every release of ioredis has a default export, but not every one has a named one.
    return { Queue, Worker, Redis: ioredis.Redis ?? ioredis.default };
  } catch (cause) {
    if (!/MODULE_NOT_FOUND$/.test(Object(cause).code)) throw cause;
    const advice = "Install them: npm install bullmq ioredis";
    throw new Error(`${op}: this needs the packages bullmq and ioredis. ${advice}`, { cause });
  }
}
