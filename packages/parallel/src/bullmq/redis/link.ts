import type { Redis } from "ioredis";
import type { Address } from "./address.ts";
import type { Peers } from "./peers.ts";

export const RECONNECT_MS = 200;
/** A wait is counted in steps, so that time for which this process was busy is not held against Redis. */
const STEP_MS = 100;
/** Faults that trying again does not mend. */
const LASTING = /^(WRONGPASS|NOAUTH|NOPERM)|invalid password|DB index|certificate/i;

/** One connection to Redis. Commands wait for it to come back, and `within` bounds that wait. */
export class Link {
  readonly redis: Redis;
  /** What has gone wrong since it was last ready. */
  #fault: string | undefined;
  #isEnded = false;
  readonly #waits = new Set<(error: Error) => void>();

  constructor(
    { Redis }: Peers,
    private readonly address: Address,
    isWanted: () => boolean = () => true,
  ) {
    this.redis = new Redis(address.url(), {
      maxRetriesPerRequest: null,
      // BullMQ's copy of the connection shares this, and may connect again after it was closed.
      retryStrategy: () => (!this.#isEnded && isWanted() ? RECONNECT_MS : null),
      disconnectTimeout: STEP_MS,
    });
    this.redis.on("ready", () => {
      this.#fault = undefined;
    });
    this.redis.on("error", (error) => {
      this.#fault = error.message || Object(error).code;
      if (LASTING.test(error.message)) this.#failAll(this.#error("cannot be used", this.#fault));
    });
  }

  /** The answer, or an error that names Redis. `blocks` is how long the command is meant to take. */
  within<T>(answer: Promise<T>, blocks = 0): Promise<T> {
    const { timeout } = this.address;
    return new Promise((resolve, reject) => {
      let left = timeout + blocks;
      const timer = setInterval(() => {
        left -= STEP_MS;
        if (left <= 0) fail(this.#error(`did not answer within ${timeout} ms`, this.#fault));
      }, STEP_MS).unref();
      const end = (): void => {
        clearInterval(timer);
        this.#waits.delete(fail);
      };
      const fail = (error: Error): void => {
        end();
        reject(error);
      };
      this.#waits.add(fail);
      answer.then(
        (value) => {
          end();
          resolve(value);
        },
        (error: unknown) => fail(this.#error("gave an error", Object(error).message)),
      );
    });
  }

  /** Connects again, if it gave up while it was not wanted. */
  revive(): void {
    // A failure shows in the commands that wait.
    if (this.redis.status === "end") this.redis.connect().catch(() => {});
  }

  /** Disconnects for good, and rejects what is waiting. */
  end(reason: unknown = this.#error("was disconnected")): void {
    this.#isEnded = true;
    this.redis.disconnect();
    this.#failAll(reason as Error);
  }

  #failAll(error: Error): void {
    for (const fail of this.#waits) fail(error);
  }

  /** It has no `cause`, since the errors of ioredis hold their command, which may be `AUTH`. */
  #error(what: string, why?: string): Error {
    const { op, host, censor } = this.address;
    return new Error(`${op}: Redis at ${host} ${what}${why ? `: ${censor(why)}` : ""}`);
  }
}
