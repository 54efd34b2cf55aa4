import { isIP } from "node:net";
import type { Redis } from "ioredis";
import { isPermanent } from "./faults.ts";
import { reconnectingClient } from "./reconnecting-client.ts";
import { Watchdog } from "./watchdog.ts";

export const RECONNECT_MS = 200;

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
  /** Limits the wait in `within`. By default there is no limit. */
  readonly watchdog?: Watchdog;
  /** Makes the error for what happened, such as "gave an error", given the error from ioredis. */
  readonly toError: (event: string, fault?: unknown) => unknown;
}

/** An ioredis client, and a way to wait for its answers that reports the real cause of a failure. */
export class RedisLink {
  readonly redis: Redis;
  readonly #toError: LinkOptions["toError"];
  readonly #watchdog: Watchdog;
  /** Rejects each call of `within` that is still waiting. */
  readonly #waiting = new Set<(reason: unknown) => void>();
  /** The latest error since `within` last had an answer. */
  #fault: Error | undefined;
  #isEnded = false;
  #stopWatching: (() => void) | undefined;

  constructor(Client: typeof Redis, url: URL, options: LinkOptions) {
    const { shouldReconnect, toError, watchdog = new Watchdog(Infinity) } = options;
    const isNamed = isIP(url.hostname.replace(/^\[|\]$/g, "")) === 0;
    // A host that serves many databases picks its certificate by this name.
    const tls = url.protocol === "rediss:" && isNamed ? { tls: { servername: url.hostname } } : {};
    if (shouldReconnect) {
      // BullMQ copies this to its own client, which must also stop after `end`.
      const retryStrategy = (): number | null =>
        !this.#isEnded && shouldReconnect() ? RECONNECT_MS : null;
      const settings = { ...tls, retryStrategy, disconnectTimeout: 100 };
      this.redis = reconnectingClient(Client, url, settings, watchdog.patienceMs);
    } else {
      this.redis = new Client(url.href, {
        ...tls,
        lazyConnect: true,
        retryStrategy: null,
        enableReadyCheck: false,
        disconnectTimeout: 0,
      });
    }
    this.#toError = toError;
    this.#watchdog = watchdog;
    watchdog.watch(this.redis);
    // Only this event tells of a refused database number, after which ioredis would use database 0.
    this.redis.on("error", (fault) => {
      this.#fault = fault;
      if (shouldReconnect && !isPermanent(fault)) return;
      this.#rejectAll(toError("cannot be used", fault));
    });
  }

  get isLost(): boolean {
    const { status, stream } = this.redis;
    return this.#isEnded || status === "end" || stream?.writable === false;
  }

  /** Waits for an answer, until the watchdog's time is up. */
  within<T>(answer: Promise<T>): Promise<T> {
    const toError = this.#toError;
    return new Promise((resolve, reject) => {
      const stopTiming = this.#watchdog.start(() =>
        fail(toError(`did not answer within ${this.#watchdog.timeoutMs} ms`, this.#fault)),
      );
      const stopWaiting = (): void => {
        stopTiming();
        this.#waiting.delete(fail);
      };
      const fail = (reason: unknown): void => {
        stopWaiting();
        reject(reason);
      };
      this.#waiting.add(fail);
      answer.then(
        (value) => {
          this.#fault = undefined;
          stopWaiting();
          resolve(value);
        },
        (fault: unknown) => fail(toError("gave an error", fault)),
      );
    });
  }

  /** From now on, replaces a silent connection even while nothing waits in `within`. */
  keepWatching(): void {
    this.#stopWatching ??= this.#watchdog.start(() => {}, Infinity);
  }

  /** Connects again, if the client gave up while `shouldReconnect` returned false. */
  revive(): void {
    // A failure is reported by the commands that wait for the connection.
    if (this.redis.status === "end") this.redis.connect().catch(() => {});
  }

  /** Disconnects for good, and rejects every call of `within` that is waiting. */
  end(reason: unknown = this.#toError("was disconnected")): void {
    this.#isEnded = true;
    this.#stopWatching?.();
    this.redis.disconnect();
    this.#rejectAll(reason);
  }

  #rejectAll(reason: unknown): void {
    for (const fail of this.#waiting) fail(reason);
  }
}
