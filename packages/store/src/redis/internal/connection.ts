import { isIP } from "node:net";
import type { Redis } from "ioredis";

export async function loadRedis(): Promise<typeof Redis> {
  try {
    return (await import("ioredis")).Redis;
  } catch (cause) {
    throw new Error("redisStore: ioredis did not load. Run: npm install ioredis", { cause });
  }
}

/** One connection. It never reconnects: `Link` makes another. */
export class Connection {
  readonly client: Redis;
  /** Rejects with the real fault, where ioredis would say only that the connection is closed. */
  readonly ready: Promise<void>;
  #isDropped = false;

  constructor(Client: typeof Redis, url: URL, onAnswer: () => void) {
    const isNamed = isIP(url.hostname.replace(/^\[|\]$/g, "")) === 0;
    this.client = new Client(url.href, {
      lazyConnect: true,
      retryStrategy: null,
      enableReadyCheck: false,
      disconnectTimeout: 0,
      // A host that serves many databases picks its certificate by this name.
      ...(url.protocol === "rediss:" && isNamed && { tls: { servername: url.hostname } }),
    });
    this.ready = new Promise<void>((resolve, reject) => {
      // This also hears of a refused database number, after which ioredis would use database 0.
      this.client.on("error", reject);
      this.client.connect().then(resolve, reject);
    }).then(
      () => void this.client.stream.on("data", onAnswer).unref(),
      (fault: unknown) => {
        this.drop();
        throw fault;
      },
    );
  }

  get isLost(): boolean {
    const { status, stream } = this.client;
    return this.#isDropped || status === "end" || stream?.writable === false;
  }

  /** Rejects all that waits on it, without a word to a server that may never answer. */
  drop(): void {
    this.#isDropped = true;
    this.client.disconnect();
    this.client.stream?.destroy();
  }
}
