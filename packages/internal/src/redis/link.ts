import { isIP } from "node:net";
import type { Redis } from "ioredis";
import { Countdown } from "./countdown.ts";

export const RECONNECT_MS = 200;
/** Errors that connecting again would only repeat. */
const PERMANENT = /^(WRONGPASS|NOAUTH|NOPERM)|invalid password|DB index|certificate/i;

/** Loads ioredis, which is an optional peer and so may be missing. */
export async function importRedis(): Promise<typeof Redis> {
  const ioredis = await import("ioredis");
  // Every release of ioredis has a default export, but not every one has a named one.
  return ioredis.Redis ?? ioredis.default;
}

interface LinkOptions {
  /**
   * With this, the link connects at once, and again after a loss for as long as this returns true.
   * Without it, the link connects when `redis.connect()` is called, and its first error is final.
   */
  readonly shouldReconnect?: () => boolean;
  /** How many milliseconds `within` waits. By default there is no limit. */
  readonly timeout?: number;
  /** Makes the error for what happened, such as "gave an error", given the error from ioredis. */
  readonly toError: (event: string, fault?: unknown) => unknown;
}

/** An ioredis client, and a way to wait for its answers that reports the real cause of a failure. */
export class RedisLink {
  readonly redis: Redis;
  readonly #options: LinkOptions;
  /** Rejects each call of `within` that is still waiting. */
  readonly #waiting = new Set<(reason: unknown) => void>();
  /** The latest error since the client was last ready. */
  #fault: Error | undefined;
  #isEnded = false;

  constructor(Client: typeof Redis, url: URL, options: LinkOptions) {
    const { shouldReconnect, toError } = options;
    const isNamed = isIP(url.hostname.replace(/^\[|\]$/g, "")) === 0;
    this.#options = options;
    this.redis = new Client(url.href, {
      // A host that serves many databases picks its certificate by this name.
      ...(url.protocol === "rediss:" && isNamed && { tls: { servername: url.hostname } }),
      ...(shouldReconnect
        ? {
            maxRetriesPerRequest: null,
            // BullMQ copies these options to its own client, which must also stop after `end`.
            retryStrategy: () => (!this.#isEnded && shouldReconnect() ? RECONNECT_MS : null),
            disconnectTimeout: 100,
          }
        : {
            lazyConnect: true,
            retryStrategy: null,
            enableReadyCheck: false,
            disconnectTimeout: 0,
          }),
    });
    this.redis.on("ready", () => {
      this.#fault = undefined;
    });
    // Only this event tells of a refused database number, after which ioredis would use database 0.
    this.redis.on("error", (fault) => {
      this.#fault = fault;
      if (shouldReconnect && !PERMANENT.test(fault.message)) return;
      this.#rejectAll(toError("cannot be used", fault));
    });
  }

  get isLost(): boolean {
    const { status, stream } = this.redis;
    return this.#isEnded || status === "end" || stream?.writable === false;
  }

  /** Waits for an answer. `blockingMs` extends the timeout for a command that blocks on purpose. */
  within<T>(answer: Promise<T>, blockingMs = 0): Promise<T> {
    const { timeout = Infinity, toError } = this.#options;
    return new Promise((resolve, reject) => {
      const countdown = new Countdown(timeout + blockingMs, () =>
        fail(toError(`did not answer within ${timeout} ms`, this.#fault)),
      );
      countdown.timer.unref();
      const stopWaiting = (): void => {
        countdown.stop();
        this.#waiting.delete(fail);
      };
      const fail = (reason: unknown): void => {
        stopWaiting();
        reject(reason);
      };
      this.#waiting.add(fail);
      answer.then(
        (value) => {
          stopWaiting();
          resolve(value);
        },
        (fault: unknown) => fail(toError("gave an error", fault)),
      );
    });
  }

  /** Connects again, if the client gave up while `shouldReconnect` returned false. */
  revive(): void {
    // A failure is reported by the commands that wait for the connection.
    if (this.redis.status === "end") this.redis.connect().catch(() => {});
  }

  /** Disconnects for good, and rejects every call of `within` that is waiting. */
  end(reason: unknown = this.#options.toError("was disconnected")): void {
    this.#isEnded = true;
    this.redis.disconnect();
    this.#rejectAll(reason);
  }

  #rejectAll(reason: unknown): void {
    for (const fail of this.#waiting) fail(reason);
  }
}
