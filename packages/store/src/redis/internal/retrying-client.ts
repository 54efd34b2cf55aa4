import { setTimeout as sleep } from "node:timers/promises";
import { Countdown, importRedis, RedisLink } from "@millrace/internal/redis";
import type { Redis } from "ioredis";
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
function drop(link: RedisLink | undefined): void {
  link?.end();
  link?.redis.stream?.destroy();
}

/** Runs work against Redis, and starts it again on a new link whenever the connection is lost. */
export class RetryingClient {
  readonly #url: URL;
  readonly #calls = new Set<Promise<unknown>>();
  #connection: Connection | undefined;
  /** Goes up whenever Redis sends anything. */
  #answers = 0;
  #isClosed = false;

  constructor(url: URL) {
    this.#url = url;
  }

  /** `work` must be safe to repeat. `action` is a verb for the error, such as "read". */
  async use<T>(action: string, work: Work<T>): Promise<T> {
    // Errors leave out the user, the password and the query.
    const shown = `${this.#url.protocol}//${this.#url.host}${this.#url.pathname}`;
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
    let lastFault = "";
    // The socket does not keep the process alive, so this countdown's timer has to.
    const silence = new Countdown(
      TIMEOUT_SECONDS * 1000,
      () => drop(this.#connection?.link),
      () => this.#answers,
    );
    try {
      for (; !silence.hasExpired; await sleep(RETRY_MS)) {
        const { link, ready } = this.#connect(Client);
        let wasReady = false;
        try {
          await ready;
          wasReady = true;
          return await work(link.redis);
        } catch (fault) {
          if (silence.hasExpired) break;
          if (isRefusal(fault)) throw fault;
          if (wasReady && !isLoading(fault) && ++hangUps === MAX_HANG_UPS) throw fault;
          lastFault = ` (${explain(fault)})`;
        }
      }
      throw new Error(`it has not answered for ${TIMEOUT_SECONDS} seconds${lastFault}`);
    } finally {
      silence.stop();
    }
  }

  #connect(Client: typeof Redis): Connection {
    if (this.#connection && !this.#connection.link.isLost) return this.#connection;
    drop(this.#connection?.link);
    const link = new RedisLink(Client, this.#url, {
      toError: (_, fault) => fault ?? new Error("Connection is closed."),
    });
    const ready = link.within(link.redis.connect()).then(
      () => void link.redis.stream.on("data", () => this.#answers++).unref(),
      (fault: unknown) => {
        drop(link);
        throw fault;
      },
    );
    this.#connection = { link, ready };
    return this.#connection;
  }
}
