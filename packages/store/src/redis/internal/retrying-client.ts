import { setTimeout as sleep } from "node:timers/promises";
import { importRedis, isTemporary, RedisLink, Watchdog } from "@millrace/internal/redis";
import type { Redis } from "ioredis";
import { evictingPolicy, warnOfEviction } from "./eviction.ts";
import { explain, isLoading, isRefusal } from "./faults.ts";

const TIMEOUT_SECONDS = 10;
const RETRY_MS = 100;
/** Redis hangs up every time on a request that is too large, so the tries must be limited. */
const MAX_HANG_UPS = 5;

type Work<T> = (client: Redis) => Promise<T>;

interface Connection {
  readonly link: RedisLink;
  readonly ready: Promise<void>;
}

/** Closes the socket at once, without waiting for a server that may never answer. */
function drop(link: RedisLink | undefined, reason?: unknown): void {
  link?.end(reason);
  link?.redis.stream?.destroy();
}

/**
 * Drops a link once the commands already sent are answered, since a replica that refuses one call's
 * write still serves another's read. Calls that are left get `fault`, and so do not count a hang-up.
 */
async function retire(link: RedisLink, fault: unknown): Promise<void> {
  if (!link.isLost) await link.within(link.redis.ping()).catch(() => {});
  drop(link, fault);
}

/**
 * Runs work against Redis, and starts it again on a new link whenever the connection is lost
 * or silent, or Redis refuses it only for now.
 */
export class RetryingClient {
  readonly #url: URL;
  /** The URL for messages, without the user, the password and the query. */
  readonly #shown: string;
  readonly #watchdog = new Watchdog(TIMEOUT_SECONDS * 1000);
  readonly #calls = new Set<Promise<unknown>>();
  #connection: Connection | undefined;
  #hasWarned = false;
  #isClosed = false;

  constructor(url: URL) {
    this.#url = url;
    this.#shown = `${url.protocol}//${url.host}${url.pathname}`;
  }

  /** `work` must be safe to repeat. `action` is a verb for the error, such as "read". */
  async use<T>(action: string, work: Work<T>): Promise<T> {
    const shown = this.#shown;
    if (this.#isClosed) throw new Error(`redisStore: the store at ${shown} is closed`);
    const call = importRedis().then(
      (Client) =>
        this.#retry(Client, work).catch((fault: unknown) => {
          throw new Error(`redisStore: cannot ${action} Redis at ${shown}: ${explain(fault)}`);
        }),
      (cause: unknown) => {
        throw new Error("redisStore: ioredis did not load. Run: npm install ioredis", { cause });
      },
    );
    this.#calls.add(call);
    return call.finally(() => this.#calls.delete(call));
  }

  /** Waits for the calls that have begun, and then disconnects. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.allSettled(this.#calls);
    drop(this.#connection?.link);
    this.#connection = undefined;
  }

  async #retry<T>(Client: typeof Redis, work: Work<T>): Promise<T> {
    let hangUps = 0;
    let lastFault: unknown;
    let hasExpired = false;
    const expire = (): void => {
      hasExpired = true;
      drop(this.#connection?.link);
    };
    let stopTiming = this.#watchdog.start(expire);
    // The socket does not keep the process alive, so a timer has to.
    const keepAlive = setInterval(() => {}, TIMEOUT_SECONDS * 1000);
    try {
      for (; !hasExpired; await sleep(RETRY_MS)) {
        const { link, ready } = this.#connect(Client);
        let wasReady = false;
        try {
          await ready;
          wasReady = true;
          return await link.within(work(link.redis));
        } catch (fault) {
          if (hasExpired) break;
          if (isRefusal(fault)) throw fault;
          if (isTemporary(fault)) await retire(link, fault);
          else if (wasReady && ++hangUps === MAX_HANG_UPS) throw fault;
          // Loading always ends, however long it takes.
          if (isLoading(fault)) {
            stopTiming();
            stopTiming = this.#watchdog.start(expire);
          }
          lastFault = fault;
        }
      }
      if (isTemporary(lastFault)) throw lastFault;
      const why = lastFault ? ` (${explain(lastFault)})` : "";
      throw new Error(`it has not answered for ${TIMEOUT_SECONDS} seconds${why}`);
    } finally {
      stopTiming();
      clearInterval(keepAlive);
    }
  }

  #connect(Client: typeof Redis): Connection {
    if (this.#connection && !this.#connection.link.isLost) return this.#connection;
    drop(this.#connection?.link);
    const link = new RedisLink(Client, this.#url, {
      watchdog: this.#watchdog,
      toError: (_, fault) => fault ?? new Error("Connection is closed."),
    });
    const ready = link.within(this.#open(link.redis)).catch((fault: unknown) => {
      drop(link);
      throw fault;
    });
    this.#connection = { link, ready };
    return this.#connection;
  }

  async #open(client: Redis): Promise<void> {
    await client.connect();
    client.stream.unref();
    // Ask on every connection. ioredis 5 is ready before Redis has accepted the database's number,
    // and without this round trip the work could be done in database 0.
    const policy = await evictingPolicy(client);
    if (policy === undefined || this.#hasWarned) return;
    this.#hasWarned = true;
    warnOfEviction(this.#shown, policy);
  }
}
